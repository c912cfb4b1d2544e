export const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** The members of a list, a map or an object. A value that has a text of its own has none. */
export function membersOf(value: unknown): [key: string, member: unknown][] | undefined {
  if (isList(value)) return [...value].map((item, i) => [String(i), item]);
  if (value instanceof Map) return [...value].map(([key, item]) => [String(key), item]);
  if (typeof value !== "object" || value === null) return undefined;
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) return undefined;
  return Object.entries(value).filter(([, member]) => member !== undefined && typeof member !== "function");
}
