import { DataSize, Duration, Period } from "@propbind/converters";
import { LIMITS } from "@propbind/problems";
import type { SourceNode, ValueNode } from "@propbind/sources";
import { openJson } from "../select/json-members.ts";
import { readText, valuesAt } from "../select/read-text.ts";
import { isIndex, listSourceOf, looseNode } from "../session/nodes.ts";
import { Place } from "../session/place.ts";
import { FAILED, type Session, UNBOUND } from "../session/session.ts";
import type { ListShape } from "../shape/shape.ts";
import { bindValue } from "./bind-value.ts";
import { failExtraItem, failStrayItems, failTooLong } from "./list-failures.ts";

/** The nodes of a list's items, by their index as written. */
type Items = Map<string, SourceNode[]>;

/** An item of a text can be a list again. In a recursive schema that would never end. */
const MOST_SPLITS = 3;

/** Binds a list whole from the highest source that has it, as one text or as indexed keys. */
export function bindList(session: Session, place: Place, shape: ListShape): unknown {
  const texts = valuesAt(session, place);
  const source = listSourceOf(session.reader.merge(place.nodes, texts));
  if (!source) return UNBOUND;
  const written = texts.find((node) => node.source === source);
  const json = written && openJson(session, place, written, "[");
  const text = json ? json.property && (json as ValueNode) : written;
  const items: Items = new Map();
  for (const node of json ? [json, ...place.nodes] : place.nodes) {
    if (text || node.source !== (json?.source ?? source)) session.useAllBelow(node.children.filter(isIndex));
    else addItems(items, node);
  }
  const values = text ? bindText(session, place, shape, text) : bindIndexed(session, place, shape, items);
  return Array.isArray(values) && shape.as ? toSet(values, place) : values;
}

function addItems(items: Items, list: SourceNode): void {
  for (const child of list.children)
    if (isIndex(child))
      items.set(child.element.text, items.get(child.element.text)?.concat(child) ?? [child]);
}

function bindText(session: Session, place: Place, shape: ListShape, node: ValueNode): unknown {
  const text = readText(session, place, node);
  if (typeof text !== "string") return text;
  if (timesSplit(place) > MOST_SPLITS)
    return session.fail({ code: "conversion", place, message: "must be a list" });
  const parts = text.trim() === "" ? [] : text.split(shape.delimiter ?? ",", LIMITS.listIndex + 2);
  if (parts.length > LIMITS.listIndex + 1) return failTooLong(session, place);
  const { key, origin } = node.property;
  const values: unknown[] = [];
  for (const part of parts) {
    const item = { key, origin, value: part.trim(), literal: true, aliasOf: node.property };
    const value = bindItem(session, place, shape, values.length, [looseNode(node.source, item)]);
    if (value === UNBOUND) return session.fail({ code: "conversion", place, message: "has an empty item" });
    values.push(value === FAILED ? undefined : value);
  }
  return values;
}

function timesSplit({ parent }: Place): number {
  return parent?.property && parent.shape.kind !== "object" ? 1 + timesSplit(parent) : 0;
}

function bindIndexed(session: Session, place: Place, shape: ListShape, items: Items): unknown {
  const values: unknown[] = [];
  for (let nodes = items.get("0"); nodes; nodes = items.get(String(values.length))) {
    const value = bindItem(session, place, shape, values.length, nodes);
    if (value === UNBOUND) break;
    values.push(value === FAILED ? undefined : value);
  }
  return items.size === values.length ? values : failStrayItems(session, place, items, values.length);
}

function bindItem(
  session: Session,
  list: Place,
  shape: ListShape,
  index: number,
  nodes: readonly SourceNode[],
): unknown {
  const itemShape = shape.items?.[index] ?? shape.item;
  if (!itemShape) return failExtraItem(session, list, shape, index, nodes);
  const place = new Place(list, index, index, itemShape, nodes);
  const value = bindValue(session, place);
  list.adopt(place);
  return value;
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
