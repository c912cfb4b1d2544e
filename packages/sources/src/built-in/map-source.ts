import { LIMITS } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import { type PropertySource, propertySource } from "../property-source.ts";

/**
 * A source over an object, with flat or nested keys. Values become text; `undefined` is left out.
 * @example mapSource({ "mail.port": 25, mail: { to: ["a@example.org"] } })
 */
export function mapSource(record: object, { name = "map" }: { readonly name?: string } = {}): PropertySource {
  const properties: Property[] = [];
  const path: string[] = [];

  /** `isDotted` is true if a key on the path so far holds a dot or a bracket. */
  function add(key: string, level: string, given: unknown, isDotted: boolean, isInSecret = false): void {
    // A Secret prints as its mask, which must not be taken for its value.
    const isSecret = typeof Object(given).reveal === "function";
    const value: unknown = isSecret ? Object(given).reveal() : given;
    if (value === undefined) return;
    const origin = { resource: name };
    if (path.push(level) > LIMITS.nesting || properties.length >= LIMITS.properties) {
      const message = `has more than ${LIMITS.nesting} levels or ${LIMITS.properties} properties, or contains itself`;
      throw configError("limit", message, { origin });
    }
    const entries = entriesOf(value);
    const isIndexed = isList(value);
    if (!entries?.length) {
      const text = entries ? ({ value: "", empty: isIndexed ? "list" : "map" } as const) : textOf(value);
      const secrecy = (isSecret || isInSecret) && SECRET;
      properties.push({ key, origin, ...text, ...secrecy, ...(isDotted && { keys: [...path] }) });
    }
    for (const [child, item] of entries ?? []) {
      const childKey = child.startsWith("[") ? key + child : `${key}.${child}`;
      add(childKey, child, item, isDotted || (!isIndexed && DOTTED.test(child)), isSecret || isInSecret);
    }
    path.pop();
  }

  for (const [key, value] of entriesOf(record) ?? Object.entries(record))
    add(key, key, value, !isList(record) && DOTTED.test(key));
  return propertySource(name, properties);
}

const SECRET = { sensitive: true, literal: true };
const DOTTED = /[.[\]]/;

const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || value instanceof Set;

function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (isList(value)) return [...value].map((item, i) => [`[${i}]`, item]);
  if (value instanceof Map) return [...value].map(([key, item]) => [String(key), item]);
  if (typeof value !== "object" || value === null) return undefined;
  const hasOwnText = typeof value.toString === "function" && String(value) !== "[object Object]";
  return hasOwnText ? undefined : Object.entries(value);
}

function textOf(value: unknown): Pick<Property, "value" | "empty" | "type"> {
  if (value === null) return { value: "", empty: "null" };
  if (typeof value === "boolean") return { value: String(value), type: "boolean" };
  if (Number.isFinite(value)) return { value: String(value), type: "number" };
  if (value instanceof Date) return { value: value.toJSON() ?? String(value) };
  return { value: String(value) };
}

/** Whether a value is an object literal, also of another realm such as Jest's. */
export const isPlainObject = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
