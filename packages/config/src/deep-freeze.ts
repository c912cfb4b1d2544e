import { Secret } from "@propbind/converters";

/** `T` with nothing to write to. Instances of classes keep their own type. */
export type DeepReadonly<T> = T extends string | number | bigint | boolean | symbol | null | undefined
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, DeepReadonly<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<DeepReadonly<V>>
      : T extends readonly unknown[]
        ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : T extends Method
          ? T
          : T extends object
            ? [Extract<T[keyof T], Method>] extends [never]
              ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
              : 0 extends 1 & T[keyof T]
                ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
                : T
            : T;

type Method = (...args: never[]) => unknown;

const URL_PARTS = "href protocol username password host hostname port pathname search hash";

/**
 * Freezes plain data in place, and locks Map, Set, Date and URL, which `Object.freeze` leaves open.
 * Instances of other classes are left as they are: a pool or a client needs its own state.
 */
export function deepFreeze<T>(value: T): DeepReadonly<T> {
  freeze(value, new Set());
  return value as DeepReadonly<T>;
}

/** `seen` holds only objects that came frozen: for all others, being frozen says that they were visited. */
function freeze(value: unknown, seen: Set<object>): void {
  if (typeof value !== "object" || value === null) return;
  if (value instanceof Secret) freeze(value.reveal(), seen);
  const wasFrozen = Object.isFrozen(value);
  if (wasFrozen && seen.size === seen.add(value).size) return;
  const prototype = Object.getPrototypeOf(value);
  const isCollection = value instanceof Map || value instanceof Set;
  const isPlain = prototype === Object.prototype || prototype === null || Array.isArray(value);
  if (!isPlain && !wasFrozen) lock(value);
  if (!isPlain && !isCollection) return;
  Object.freeze(value);
  if (isCollection || Array.isArray(value)) for (const part of value.values()) freeze(part, seen);
  else for (const key of Object.keys(value)) freeze((value as Record<string, unknown>)[key], seen);
}

function lock(value: object): void {
  if (value instanceof Map || value instanceof Set) disable(value, ["set", "add", "delete", "clear"]);
  else if (value instanceof Date)
    disable(
      value,
      Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set")),
    );
  else if (value instanceof URL && !Object.hasOwn(value, "href")) {
    for (const part of URL_PARTS.split(" ")) {
      Object.defineProperty(value, part, { get: () => Reflect.get(URL.prototype, part, value), set: refuse });
    }
    disable(value.searchParams, ["set", "append", "delete", "sort"]);
  }
}

function disable(value: object, methods: readonly string[]): void {
  for (const method of methods) if (method in value) Object.defineProperty(value, method, { value: refuse });
  Object.freeze(value);
}

function refuse(): never {
  throw new TypeError("Configuration is read-only: change a copy instead");
}
