import type { BindRecord, NameRecord } from "@propbind/binder";
import { type NameElement, PropertyName } from "@propbind/names";
import { writtenName } from "@propbind/names/internal";
import { isListIndex } from "./spelling.ts";

const keyOf = (elements: readonly NameElement[]): string => elements.map(({ text }) => text).join(".");

/**
 * The name that finds a map's entry: for a single value or a list, `a.b` and `[a.b]` are one key.
 * A name that already finds keys stays as it is.
 */
export function boundName(asked: string, bind: BindRecord): string {
  const bound = bind.targets.reduce(respelledBelow, asked);
  return bound === asked || bind.keys(asked).length > 0 ? asked : bound;
}

function respelledBelow(asked: string, record: NameRecord): string {
  const [own, path] = [PropertyName.adapt(record.name), PropertyName.adapt(asked)];
  if (!own.isAncestorOf(path)) return asked;
  const { children, shape } = record;
  const start = own.elements.length;
  const index = path.elements.findIndex((element, at) => at > start && isListIndex(element));
  const key = path.elements.slice(start, index < 0 ? undefined : index);
  const bound = children
    .filter((entry) => shape.kind !== "list" && ["scalar", "list"].includes(entry.shape.kind))
    .map(({ label }) => PropertyName.adapt(`${label}`).elements)
    .find((elements) => keyOf(elements) === keyOf(key));
  const name = bound ? writtenName(path.elements.toSpliced(start, key.length, ...bound)) : asked;
  return children.reduce(respelledBelow, name);
}
