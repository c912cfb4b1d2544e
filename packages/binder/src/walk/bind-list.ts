import { DataSize, Duration, Period } from "@propbind/converters";
import { LIMITS } from "@propbind/problems";
import type { SourceNode, ValueNode } from "@propbind/sources";
import { openJson } from "../select/json-members.ts";
import { readText, valuesAt } from "../select/read-text.ts";
import { isIndex, listSourceOf, looseNode } from "../session/nodes.ts";
import { FAILED, type Outcome, Place, UNBOUND } from "../session/place.ts";
import type { ListShape } from "../shape/shape.ts";
import { bindValue } from "./bind-value.ts";
import { failExtraItem, failStrayItems, failTooLong, type Items } from "./list-failures.ts";

/** An item of a text can be a list again. In a recursive schema that would never end. */
const MOST_SPLITS = 3;

/** Binds a list whole from the highest source that has it, as one text or as indexed keys. */
export function bindList(place: Place, shape: ListShape): unknown {
  const texts = valuesAt(place);
  const source = listSourceOf(place.reader.merge(place.nodes, texts));
  if (!source) return UNBOUND;
  const written = texts.find((node) => node.source === source);
  const json = written && openJson(place, written, "[");
  const text = json ? json.property && (json as ValueNode) : written;
  const indexed: Items = new Map();
  for (const node of json ? [json, ...place.nodes] : place.nodes) {
    if (text || node.source !== (json?.source ?? source))
      place.session.useAllBelow(node.children.filter(isIndex));
    else addItems(indexed, node);
  }
  const items = text ? splitText(place, shape, text) : indexed;
  if (typeof items === "symbol") return items;
  const values = bindItems(place, shape, items);
  if (values.length === items.size) return shape.as ? toSet(values, place) : values;
  if (text) return place.fail({ code: "conversion", message: "has an empty item" });
  return failStrayItems(place, source, items, values.length);
}

function addItems(items: Items, list: SourceNode): void {
  for (const child of list.children)
    if (isIndex(child))
      items.set(child.element.text, items.get(child.element.text)?.concat(child) ?? [child]);
}

function splitText(place: Place, shape: ListShape, node: ValueNode): Outcome<Items> {
  const text = readText(place, node);
  if (typeof text !== "string") return text;
  if (timesSplit(place) > MOST_SPLITS) return place.fail({ code: "conversion", message: "must be a list" });
  const parts = text.trim() === "" ? [] : text.split(shape.delimiter ?? ",", LIMITS.listIndex + 2);
  if (parts.length > LIMITS.listIndex + 1) return failTooLong(place);
  const { key, origin } = node.property;
  const itemOf = (part: string): SourceNode =>
    looseNode(node.source, { key, origin, value: part.trim(), literal: true, aliasOf: node.property });
  return new Map(parts.map((part, index) => [String(index), [itemOf(part)]]));
}

function timesSplit({ parent }: Place): number {
  return parent?.property && parent.shape.kind !== "object" ? 1 + timesSplit(parent) : 0;
}

/** Binds the items from index 0 on, up to the first that is missing or unset. */
function bindItems(list: Place, shape: ListShape, items: Items): unknown[] {
  const values: unknown[] = [];
  for (let nodes = items.get("0"); nodes; nodes = items.get(String(values.length))) {
    const index = values.length;
    const itemShape = shape.items?.[index] ?? shape.item;
    const place = itemShape && new Place(list, index, index, itemShape, nodes);
    const value = place ? bindValue(place) : failExtraItem(list, shape, index, nodes);
    if (place) list.adopt(place);
    if (value === UNBOUND) break;
    values.push(value === FAILED ? undefined : value);
  }
  return values;
}

/** Drops repeats, by value for the built-in value classes, and renumbers the places to match. */
function toSet(values: readonly unknown[], list: Place): Set<unknown> {
  const unique = new Map<unknown, unknown>();
  const places = list.children ?? [];
  list.children = undefined;
  for (const [i, value] of values.entries()) {
    const isByValue = [Duration, DataSize, Period, URL, Date].some((type) => value instanceof type);
    const identity = isByValue ? JSON.stringify(value) : value;
    if (unique.has(identity) && !places[i]?.isFailed) continue;
    if (places[i]) list.adopt(Object.assign(places[i], { key: unique.size }));
    unique.set(identity, value);
  }
  return new Set(unique.values());
}
