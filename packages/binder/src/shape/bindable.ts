import {
  bigintConverter,
  booleanConverter,
  type Converter,
  type DataSize,
  type Duration,
  dataSizeConverter,
  dateConverter,
  durationConverter,
  enumConverter,
  integerConverter,
  ipAddressConverter,
  numberConverter,
  type Period,
  periodConverter,
  stringConverter,
  urlConverter,
} from "@propbind/converters";
import { PropertyName } from "@propbind/names";
import { configError } from "@propbind/problems/internal";
import { rememberedFor } from "@propbind/sources/internal";
import { instanceShape } from "./instance-shape.ts";
import { fieldsOf } from "./parts.ts";
import type { FieldOptions, ObjectShape, Shape } from "./shape.ts";

/** A shape that binds to a `T`. */
export type Bindable<T = unknown> = Shape & { readonly "~output"?: T };

type OutputOf<B> = B extends { readonly "~output"?: infer T } ? T : never;
type Present = { readonly required: true } | { readonly default: () => unknown };
type ObjectOf<F> = { [K in keyof F as F[K] extends Present ? K : never]: OutputOf<F[K]> } & {
  [K in keyof F as F[K] extends Present ? never : K]?: OutputOf<F[K]>;
};
type Options<T> = FieldOptions & {
  readonly description?: string;
  readonly required?: boolean;
  readonly default?: NoInfer<T>;
};

/** One text, read by a converter. */
function of<T>(converter: Converter<T>): Bindable<T> {
  return { kind: "scalar", converter, pinned: true };
}

const builtIn = <T>(converter: Converter<T>): Bindable<T> => ({ kind: "scalar", converter });

/** The one shape of a converter that few schemas have. A start that has no use for it does not load its code. */
const onFirstUse = rememberedFor((converter: () => Converter) => builtIn(converter())) as <T>(
  converter: () => Converter<T>,
) => Bindable<T>;

/** One of a few constants, in any spelling. */
function enumOf<const T extends string | number | bigint | boolean>(values: readonly T[]): Bindable<T> {
  return builtIn(enumConverter(values));
}

/** An array, from indexed keys or from text with commas. */
function listOf<T>(item: Bindable<T>): Bindable<T[]> {
  return { kind: "list", item };
}

/** A list without repeats. */
function setOf<T>(item: Bindable<T>): Bindable<Set<T>> {
  return { kind: "list", item, as: "Set" };
}

/** An object with any keys. */
function mapOf<T>(value: Bindable<T>): Bindable<Record<string, T>> {
  return { kind: "map", value };
}

/** An object with known fields. Those that nothing sets are left out. */
function object<F extends Readonly<Record<string, Bindable>>>(
  fields: F,
): Bindable<{ [K in keyof ObjectOf<F>]: ObjectOf<F>[K] }> {
  const shape: ObjectShape = { kind: "object", fields };
  fieldsOf(shape);
  return shape;
}

/**
 * A shape with a default, a description, or any option of a field.
 * @example Bindable.field(Bindable.integer, { default: 587, env: "SMTP_PORT" })
 */
function field<T>(
  target: Bindable<T>,
  options: Options<T> & ({ required: true } | { default: unknown }),
): Bindable<T> & Present;
function field<T>(target: Bindable<T>, options: Options<T>): Bindable<T>;
function field(target: Shape, { converter, delimiter, default: value, ...traits }: Options<unknown>): Shape {
  if (delimiter !== undefined && (target.kind !== "list" || delimiter === "")) {
    throw configError("schema", "a delimiter must be on a list, and not empty");
  }
  return {
    ...target,
    ...traits,
    ...(traits.inherits !== undefined && inheriting(target, traits.inherits)),
    ...(value !== undefined && { default: () => value }),
    ...(delimiter && { delimiter }),
    ...(converter && of(converter)),
  } as Shape;
}

/** The members that make a shape inherit. A list, or a map of sections, passes that on to its entries. */
function inheriting(target: Shape, inherits: string): Partial<Shape> {
  PropertyName.of(inherits);
  const entry = target.kind === "list" ? target.item : target.kind === "map" ? target.value : undefined;
  if (entry && entry.kind !== "scalar" && entry.kind !== "any")
    return { inherits: undefined, [target.kind === "list" ? "item" : "value"]: field(entry, { inherits }) };
  if (target.kind !== "scalar" && target.kind !== "list") return { inherits };
  throw configError("schema", "inherits must be on an object or a map, or on a list of them");
}

/**
 * Fills an existing object through its fields and setters. Their current values give the types;
 * `fields` states those that have none.
 */
function ofInstance<T extends object>(
  instance: T,
  fields: Readonly<Record<string, Bindable>> = {},
): Bindable<T> {
  return instanceShape(() => instance, fields);
}

/** Like `ofInstance`, on a new instance each time, so the class's field defaults apply. */
function ofClass<T extends object>(
  type: new () => T,
  fields: Readonly<Record<string, Bindable>> = {},
): Bindable<T> {
  return { ...instanceShape(() => new type(), fields), type };
}

/**
 * Describes a target without a schema library.
 * @example Bindable.object({ hostName: Bindable.string, ports: Bindable.listOf(Bindable.integer) })
 */
export const Bindable = Object.freeze({
  string: builtIn(stringConverter()),
  boolean: builtIn(booleanConverter()),
  number: builtIn(numberConverter()),
  integer: builtIn(integerConverter()),
  get bigint(): Bindable<bigint> {
    return onFirstUse(bigintConverter);
  },
  get duration(): Bindable<Duration> {
    return onFirstUse(durationConverter);
  },
  get period(): Bindable<Period> {
    return onFirstUse(periodConverter);
  },
  get dataSize(): Bindable<DataSize> {
    return onFirstUse(dataSizeConverter);
  },
  get url(): Bindable<URL> {
    return onFirstUse(urlConverter);
  },
  get ipAddress(): Bindable<string> {
    return onFirstUse(ipAddressConverter);
  },
  get date(): Bindable<Date> {
    return onFirstUse(dateConverter);
  },
  any: { kind: "any" } as Bindable,
  of,
  enumOf,
  listOf,
  setOf,
  mapOf,
  object,
  field,
  ofInstance,
  ofClass,
});
