import { memberOf, membersOf, type Shape } from "@propbind/binder";
import { usesDefault } from "@propbind/binder/internal";
import { toKebabCase } from "@propbind/names";
import { LIMITS } from "@propbind/problems";

/** A value as JSON holds it. */
export type Plain = string | number | boolean | null | readonly Plain[] | { readonly [key: string]: Plain };

/** What a default gives in two calls, which shows the parts of it that vary. Empty if it throws or contains itself. */
export type Samples = readonly unknown[];

/** The samples of a shape's default, if it has one. */
export function samplesOf(shape: Shape): Samples | undefined {
  // A section's default patches what a source sets of it, even if an unset section does not get it.
  if (!shape.default || (shape.kind !== "object" && !usesDefault(shape))) return undefined;
  try {
    const samples = [shape.default(), shape.default()];
    // `toPlain` throws for a value that contains itself.
    for (const sample of samples) toPlain(sample);
    return samples[0] === undefined ? undefined : samples;
  } catch {
    return [];
  }
}

/** Whether there are values, and a file would have them all alike. */
export const areAlike = (values: readonly unknown[], shape?: Shape): boolean =>
  new Set(values.map((value) => JSON.stringify(toPlain(value, shape)))).size === 1;

/** A value as a file would have it: fields in kebab case, and a duration as its text. */
export function toPlain(value: unknown, shape: Shape = { kind: "any" }, depth = 0): Plain {
  if (depth > LIMITS.nesting) throw new RangeError("the value contains itself");
  if (value === null || value === undefined) return null;
  if (typeof value === "boolean" || Number.isFinite(value)) return value as boolean | number;
  const members = membersOf(value);
  if (!members) return value instanceof Date ? value.toJSON() : String(value);
  const entries = members.map(([key, member]): [string, Plain] => {
    const inner = memberOf(shape, key);
    return [inner.isField ? toKebabCase(key) : key, toPlain(member, inner.shape, depth + 1)];
  });
  return Array.isArray(value) || value instanceof Set
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries);
}
