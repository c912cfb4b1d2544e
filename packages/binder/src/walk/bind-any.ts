import type { SourceNode } from "@propbind/sources";
import { isUnsetIfBlank } from "../select/blanks.ts";
import { isListIndex } from "../select/map-entries.ts";
import { keepsTypes, readText, valuesAt } from "../select/read-text.ts";
import { type Place, UNBOUND } from "../session/place.ts";
import { Bindable } from "../shape/bindable.ts";
import { bindShape } from "./bind-value.ts";

/** Binds a value of no stated type. The highest source decides between text, an array and an object. */
export function bindAny(place: Place): unknown {
  const top = place.nodes[0] as SourceNode;
  const isEmptyMap = top.property?.empty === "map";
  if (top.property && top.valueFirst && !(isEmptyMap && place.nodes.length > 1)) {
    const [node] = valuesAt(place);
    for (const other of place.nodes) if (other.source !== top.source) place.session.useAllBelow([other]);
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
  const isArray =
    children.length > 0 &&
    children.every(isListIndex) &&
    [...indices].every((_, i) => indices.has(String(i)));
  if (isArray && !top.property) return bindShape(place, { kind: "list", item: Bindable.any }, undefined);
  return bindShape(place, { kind: "map", value: Bindable.any }, undefined);
}
