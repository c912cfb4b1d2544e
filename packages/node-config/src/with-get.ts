import { configError } from "@propbind/problems/internal";
import { isPlainObject } from "@propbind/sources/internal";

type Method = (...args: never[]) => unknown;

/** The members of a union that are sections. A list is none, nor is an instance of a class, such as a Duration. */
type Sections<T> = T extends string | number | readonly unknown[]
  ? never
  : T extends Readonly<Record<string, unknown>>
    ? T
    : T extends object
      ? [Extract<T[keyof T], Method>] extends [never]
        ? T
        : never
      : never;

/** The keys that a path can go on with. */
type Keys<T> = T extends readonly unknown[]
  ? number
  : T extends Sections<T>
    ? keyof T & (string | number)
    : never;

/** The member for one step of a path, in which a number is text. */
type Child<T, Key> = T extends object
  ? T[keyof T & (Key extends keyof T ? Key : Key extends `${infer Index extends number}` ? Index : never)]
  : never;

/** Every path into a value, down to eight levels. Below an untyped value, any path will do. */
type Path<T, Depth extends readonly unknown[] = []> = unknown extends T
  ? string
  : Depth["length"] extends 8
    ? never
    : T extends unknown
      ? { [K in Keys<T>]: `${K}` | `${K}.${Path<Child<T, K>, [...Depth, 0]>}` }[Keys<T>]
      : never;

type At<T, P> = unknown extends T
  ? unknown
  : P extends `${infer First}.${infer Rest}`
    ? At<Child<T, First>, Rest>
    : Child<T, P>;

/** What `get` gives. The options of a union share one `get`, since TypeScript cannot call a union of generic functions. */
type Found<T> = unknown extends T ? unknown : Values<T> | WithGet<Sections<T>>;

/** The members of a union that `get` gives as they are: all but sections and `undefined`. */
type Values<T> = T extends Sections<T> | undefined ? never : T;

// This must stay a plain intersection. TypeScript drops a conditional type's name, and a user's declaration file then lists every path.
/** A config, or a section of one, that also has node-config's `get` and `has`. */
export type WithGet<T> = T & {
  /** The value at a path with dots. It throws if there is none. */
  get<P extends Path<T>>(path: P): Found<At<T, P>>;
  /** As in node-config, a stated type is taken on trust, for any path. */
  get<Stated = never>(path: [Stated] extends [never] ? never : string): NoInfer<Stated>;
  has(path: Path<T> | (string & {})): boolean;
};

/**
 * A copy of a loaded config with `get` and `has`, for code that was written for node-config. Its sections have them too.
 * @example const host = withGet(config).get("db.host");
 */
export function withGet<T extends object>(config: T): WithGet<T> {
  return copyOf(config) as WithGet<T>;
}

function copyOf(value: unknown): unknown {
  const finish = (copy: object): object => (Object.isFrozen(value) ? Object.freeze(copy) : copy);
  if (Array.isArray(value)) return finish(value.map(copyOf));
  // Instances of classes stay what they are.
  if (!isPlainObject(value)) return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]));
  const methods = {
    has: (path: string): boolean => valueAt(copy, String(path)) !== undefined,
    get(path: string): unknown {
      const found = valueAt(copy, String(path));
      if (found !== undefined) return found;
      throw configError("missing", "It is not defined. Ask has() first.", { name: path });
    },
  };
  for (const [name, method] of Object.entries(methods))
    if (!Object.hasOwn(copy, name)) Object.defineProperty(copy, name, { value: method });
  return finish(copy);
}

function valueAt(root: unknown, path: string): unknown {
  const has = (value: unknown, key: string): boolean =>
    typeof value === "object" && value !== null && Object.prototype.propertyIsEnumerable.call(value, key);
  return path.split(".").reduce((value, key) => (has(value, key) ? Object(value)[key] : undefined), root);
}
