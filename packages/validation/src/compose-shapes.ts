import type { Shape } from "@propbind/binder";
import { type Converter, enumConverter } from "@propbind/converters";
import { unlessThrown } from "@propbind/problems/internal";
import { objectShape, shapeOf } from "./build-shape.ts";
import { schemaError } from "./schema-error.ts";
import type { Reader, SchemaNode } from "./schema-node.ts";

/** The converter for a map's keys, if they are anything but text. */
export function keyConverter(key: Shape): { key?: Converter } {
  if (key.kind === "scalar") return key.converter.type === "string" ? {} : { key: key.converter };
  if (key.kind === "union" || key.kind === "any") return {};
  throw schemaError("the keys of a map must be text, numbers or other single values");
}

/** One shape for a value that must fit both `a` and `b`. */
export function intersection(a: Shape, b: Shape): Shape {
  const traits = {
    required: a.required || b.required,
    sensitive: a.sensitive || b.sensitive,
    env: envOf([a, b]),
    deprecated: a.deprecated ?? b.deprecated,
    description: a.description ?? b.description,
    inherits: a.inherits ?? b.inherits,
    literal: a.literal || b.literal,
    isTransformed: a.isTransformed || b.isTransformed,
    check: bothChecks(a, b),
    checkInput: undefined,
  };
  if (a.kind === "lazy" || b.kind === "lazy") {
    const open = (shape: Shape): Shape => (shape.kind === "lazy" ? shape.get() : shape);
    return { ...lazyShape(() => intersection(open(a), open(b))), ...traits };
  }
  if (a.kind === "union")
    return { ...a, ...traits, options: a.options.map((option) => intersection(option, b)) };
  const saysLess = a.kind === "any" ? b.kind !== "any" : a.kind === "map" && b.kind === "object";
  if (b.kind === "union" || saysLess) return intersection(b, a);
  if (a.kind === "object" && b.kind === "map") return { ...a, ...traits, rest: b };
  if (a.kind !== "object" || b.kind !== "object") return { ...a, ...traits };
  const merged = objectShape({ ...a.fields, ...b.fields }, (field, key) => {
    const other = Object.hasOwn(a.fields, key) ? a.fields[key] : undefined;
    return other && other !== field ? intersection(other, field) : field;
  });
  return { ...merged, ...traits, rest: a.rest ?? b.rest, preprocess: a.preprocess ?? b.preprocess };
}

/** The variables of several shapes that become one. */
function envOf(shapes: readonly Shape[]): Shape["env"] {
  const names = [...new Set(shapes.flatMap(({ env = [] }) => env))];
  return names.length > 1 ? names : names[0];
}

/** A strict object would refuse the other part's keys if it were checked alone. */
function bothChecks(a: Shape, b: Shape): Shape["check"] {
  const [first, second] = [a, b].map((shape) =>
    shape.kind === "object" && shape.strict ? undefined : shape.check,
  );
  if (!first || !second) return undefined;
  return (input) => {
    const [one, other] = [first(input), second(input)];
    return other.issues ? { issues: [...(one.issues ?? []), ...other.issues] } : one;
  };
}

/** A choice. Constants alone make one enum, which gives a better message and hints for editors. */
export function unionShape(options: readonly Shape[], discriminator = discriminatorOf(options)): Shape {
  const flat = options.flatMap((option) =>
    option.kind === "union" && discriminator && !option.preprocess ? option.options : [option],
  );
  const sensitive = flat.some((option) => option.sensitive) || undefined;
  const enums = flat.flatMap((option) =>
    option.kind === "scalar" && !option.pinned && option.converter.values ? [option.converter] : [],
  );
  if (enums.length === flat.length)
    return {
      kind: "scalar",
      converter: joinedEnum(enums),
      sensitive,
      env: envOf(flat),
      isTransformed: flat.some((option) => option.isTransformed),
    };
  return flat.length === 1 && !discriminator
    ? (flat[0] as Shape)
    : { kind: "union", options: flat, discriminator, sensitive };
}

/** Several enums as one. A text that spells no constant goes to the first enum that has it as a member's name. */
function joinedEnum(enums: readonly Converter[]): Converter {
  const values = enums.flatMap((one) => one.values as string[]);
  const constants = enumConverter(values);
  const named = enums.filter(({ names }) => names?.length);
  if (named.length === 0) return constants;
  function convert(text: string): unknown {
    for (const one of [constants, ...named]) {
      const value = unlessThrown(() => one.convert(text));
      if (value !== undefined) return value;
    }
    // It throws the refusal that lists all constants.
    return constants.convert(text);
  }
  // The names are stated for the grammar, which editors get. Their values come from `convert`.
  const words = named.flatMap(({ names = [] }) => names).map((name) => [name, name]);
  return Object.assign(enumConverter(values, Object.fromEntries(words)), { convert });
}

/** The first field that is a constant in each of several options. */
function discriminatorOf(options: readonly Shape[]): string | undefined {
  const first = options.length > 1 ? options[0] : undefined;
  const isTag = (option: Shape, key: string): boolean => {
    const field = option.kind === "object" && !option.preprocess ? option.fields[key] : undefined;
    return field?.kind === "scalar" && field.converter.values !== undefined;
  };
  return Object.keys(first?.kind === "object" ? first.fields : {}).find((key) =>
    options.every((option) => isTag(option, key)),
  );
}

/** A shape that is built on first use, or with `opensNow` as soon as it can be. */
export function lazyShape(build: () => Shape, opensNow = false): Shape {
  let built: Shape | undefined;
  const shape: Shape = { kind: "lazy", get: () => (built ??= build()) };
  if (!opensNow) return shape;
  try {
    const { required, nullable, sensitive } = shape.get();
    return { ...shape, required, nullable, sensitive };
  } catch (error) {
    // The getter may use a constant that is declared further down.
    if (error instanceof ReferenceError) return shape;
    throw error;
  }
}

/** The shape of an enum or a literal. */
export function constantShape({ values = [], members = {} }: SchemaNode): Shape {
  const constants = values.filter((value) => value !== null && value !== undefined) as string[];
  // `Level.Debug = 0` is also written `debug`.
  const names = Object.entries(members).filter(([name, value]) => name !== value && values.includes(value));
  const traits = { nullable: values.includes(null), required: !values.includes(undefined) };
  if (constants.length === 0) return { kind: "any", ...traits };
  const converter = enumConverter(constants, Object.fromEntries(names) as Record<string, string>);
  return { kind: "scalar", converter, ...traits };
}

/** The shape of a union. */
export function choiceShape(nodeOf: Reader, { parts = [], discriminator }: SchemaNode): Shape {
  const all = parts.map((part) => shapeOf(nodeOf, part));
  const isNothing = parts.map(nodeOf).map(takesNoValue);
  const options = all.filter((_, i) => !isNothing[i]);
  return {
    ...unionShape(options, discriminator),
    ...(!discriminator && { isPlain: true }),
    required: all.every(({ required }) => required),
    nullable: all.some(({ nullable }) => nullable),
  };
}

const takesNoValue = ({ type, values }: SchemaNode): boolean =>
  ["null", "never", "undefined", "void"].includes(type) || values?.every((value) => value == null) === true;
