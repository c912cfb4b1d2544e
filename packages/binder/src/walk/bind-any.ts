import type { SourceNode } from "@propbind/sources";
import { isUnsetIfBlank } from "../select/blanks.ts";
import { isListIndex } from "../select/map-entries.ts";
import { keepsTypes, readText, valuesAt } from "../select/read-text.ts";
import { isIndex, isWrittenList } from "../session/nodes.ts";
import { type Place, UNBOUND } from "../session/place.ts";
import { Bindable } from "../shape/bindable.ts";
import { bindShape } from "./bind-value.ts";

/** Binds a value of no stated type. The highest source decides between text, an array and an object. */
export function bindAny(place: Place): unknown {
  const top = place.nodes[0] as SourceNode;
  const isEmptyMap = top.property?.empty === "map";
  const lower = place.nodes.filter(({ source }) => source !== top.source);
  if (top.property && top.valueFirst && !(isEmptyMap && place.nodes.length > 1)) {
    const [node] = valuesAt(place);
    place.session.useAllBelow(lower);
    const text = node ? readText(place, node) : UNBOUND;
    const { empty, type } = node?.property ?? {};
    if (empty) return { null: null, list: [], map: {} }[empty];
    if (typeof text !== "string") return text;
    if (text.trim() === "" && isUnsetIfBlank(place)) return UNBOUND;
    if (!type || !keepsTypes(place, top)) return text;
    return type === "number" ? Number(text) : text.toLowerCase() === "true";
  }
  const children = place.nodes.flatMap((node) => (node.source === top.source ? node.children : []));
  const indices = new Set(children.map(({ element }) => element.text));
  const isList =
    !top.property &&
    children.length > 0 &&
    children.every(isListIndex) &&
    [...indices].every((_, i) => indices.has(String(i)));
  // A list shadows all that is lower. Named keys shadow a lower list, whose items a map would take for keys too.
  const shadowed = isList ? lower : children.some(isIndex) ? [] : lower.filter(isWrittenList);
  place.session.useAllBelow(shadowed);
  if (isList) return bindShape(place, { kind: "list", item: Bindable.any }, undefined);
  if (shadowed.length > 0) place.nodes = place.nodes.filter((node) => !shadowed.includes(node));
  return bindShape(place, { kind: "map", value: Bindable.any }, undefined);
}
