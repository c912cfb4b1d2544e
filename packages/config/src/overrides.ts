import type { Shape } from "@propbind/binder";
import { outcomeOf } from "@propbind/binder/internal";
import type { DataSize, Duration, Period, Secret } from "@propbind/converters";
import { ConfigError, type Problem } from "@propbind/problems";
import { isPlainObject } from "@propbind/sources/internal";
import { type ConfigDefinition, definitionsIn } from "./define-config.ts";

/** Any part of a value. What is read from text, such as a duration, a secret or a list, may be given as text. */
type Part<T> =
  T extends Secret<infer Value>
    ? T | Part<Value>
    : T extends Duration | DataSize | Period | Date | URL
      ? T | string | number
      : T extends ReadonlyMap<infer Key, infer Value>
        ? ReadonlyMap<Key, Part<Value>> | Readonly<Record<string, Part<Value>>>
        : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? readonly Part<Item>[] | ReadonlySet<Part<Item>> | string
          : T extends string | number | bigint | boolean
            ? Unbranded<T>
            : T extends object
              ? { readonly [K in keyof T]?: Part<T[K]> } | string
              : T;

/** A brand is what the schema gives to a value, so an override need not have it. */
type Unbranded<T> = T extends object ? (T extends string ? string : T extends number ? number : T) : T;

type ByDefinition<Definitions> = {
  readonly [K in keyof Definitions & string]?: Definitions[K] extends ConfigDefinition<infer T>
    ? Part<T>
    : unknown;
};

type ByName = { readonly [name: `${string}.${string}`]: unknown };

/** The `overrides` option. Where the definitions are not known, it is any object. */
export type Overrides<Definitions> = object &
  (ByDefinition<Definitions> | (ByDefinition<Definitions> & ByName));

/** The `overrides` option as `loadEnvironment` takes it: each definition's key is replaced by its prefix. */
export function namedOverrides(definitions: object, overrides: object | undefined): object | undefined {
  if (!isPlainObject(overrides)) return overrides;
  const entries = definitionsIn(definitions);
  const problems = entries.flatMap(([key, { target }]) => notText(target, Reflect.get(overrides, key), key));
  if (problems.length > 0) throw new ConfigError(problems);
  const prefixes = new Map(entries.map(([key, { prefix }]) => [key, prefix]));
  const named = new Map<string, unknown>();
  for (const [key, value] of Object.entries(overrides)) {
    const prefix = prefixes.get(key) ?? key;
    const parts = prefix === "" && isPlainObject(value) ? Object.entries(value) : [[prefix, value] as const];
    // Definitions may share a prefix.
    for (const [name, part] of parts) named.set(name, laidOver(named.get(name), part));
  }
  return Object.fromEntries(named);
}

/** One value of overrides over another: objects are patched, and all else is replaced. */
export function laidOver(lower: unknown, upper: unknown): unknown {
  if (upper === undefined) return lower;
  if (!isPlainObject(lower) || !isPlainObject(upper)) return upper;
  const keys = Object.keys({ ...lower, ...upper });
  const own = (record: object, key: string): unknown => Object.getOwnPropertyDescriptor(record, key)?.value;
  return Object.fromEntries(keys.map((key) => [key, laidOver(own(lower, key), own(upper, key))]));
}

/**
 * Overrides are typed by a schema's result. A list or an object that a transform makes from text would set nothing,
 * and a boolean is read as the text `true`, which a transform may take for false.
 */
function notText(shape: Shape, value: unknown, name: string): Problem[] {
  if (shape.kind === "object" && isPlainObject(value))
    return Object.entries(shape.fields).flatMap(([key, field]) =>
      notText(field, Reflect.get(value, key), `${name}.${key}`),
    );
  if (shape.kind !== "scalar" || !(Array.isArray(value) || isPlainObject(value) || isInverted(shape, value)))
    return [];
  const message = "is read from one text, so its override must be that text, as a variable would have it";
  return [{ code: "conversion", name, message, origin: { resource: "overrides" } }];
}

function isInverted({ converter, check }: Extract<Shape, { kind: "scalar" }>, value: unknown): boolean {
  if (typeof value !== "boolean" || converter.type !== "string") return false;
  const result = outcomeOf(check, String(value));
  return result !== undefined && !result.issues && result.value === !value;
}
