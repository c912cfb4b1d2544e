import { Bindable, layersOf, type Shape, type Validation } from "@propbind/binder";
import { type Converter, stringConverter } from "@propbind/converters";
import { ConfigError } from "@propbind/problems";
import { attempt, unlessThrown } from "@propbind/problems/internal";
import { isPlainObject } from "@propbind/sources/internal";
import type { ClassProperty } from "./class-properties.ts";
import { under } from "./instance-shape.ts";

const WHOLE_TEXT = { kind: "scalar", converter: stringConverter(), pinned: true } as const;

/** The types that class-transformer converts a text to. It hands any other text to a transform as it is. */
const CONVERTED = new Set<unknown>([String, Number, Boolean, Date]);

/** The shape of a property with `@Transform`, whose functions get what class-transformer would give them. */
export function transformShape(property: ClassProperty, typed: Shape): Shape {
  const { stated, options } = property;
  const finished = (input: unknown): Validation => typed.validate?.(input) ?? { value: input };
  const made = (shape: Shape, validate: Shape["validate"]): Shape => ({ ...shape, validate });

  // A class of the user's has a converter only in the load, which gives the text to that.
  const isUsersClass = typed.kind === "scalar" && typeof typed.converter.type !== "string";
  // With `ConfigField`, the user has said what the transform gets.
  if (!stated || options.type || options.converter || isUsersClass)
    return made(typed, (input) => {
      const before = finished(input);
      return before.issues ? before : { value: applyTransforms(property, input, () => before.value) };
    });

  if (typed.kind === "scalar")
    return made({ ...typed, converter: { ...typed.converter, convert: String }, pinned: true }, (text) => {
      // A text that cannot be converted is an issue with the converter's own words.
      const value = attempt(() => fromText(property, typed.converter, text));
      if (!(value instanceof ConfigError)) return { value };
      return { issues: value.problems.map(({ message }) => ({ path: [], message })) };
    });

  const isInstance = (value: unknown): boolean => value instanceof stated;
  // What a transform parses from a text stands for an instance. Any other object that it makes is its own.
  const isParsed = (value: unknown): boolean => isInstance(value) || isPlainObject(value);
  return made(orOneText(typed), (input) => {
    if (typeof input === "string")
      return inOneText(validated(typed, applyTransforms(property, input), isParsed));
    const before = finished(input);
    if (before.issues) return before;
    const value = applyTransforms(property, input, () => before.value);
    return value === before.value ? before : validated(typed, value, isInstance);
  });
}

/** A list or a section for which a source may also have one text, which is neither split nor opened. */
function orOneText(typed: Shape): Shape {
  if (typed.kind === "list") return { kind: "union", options: [WHOLE_TEXT, typed] };
  const empty = (): unknown => (typed.kind === "map" ? new Map() : {});
  const isMade = typed.kind === "object" || typed.kind === "map";
  const text = { ...WHOLE_TEXT, takesNoBlank: true };
  return { ...typed, preprocess: { text, prepare: (value) => value, ...(isMade && { empty }) } };
}

/** For a class such as Duration, a transform may take the text or an instance, and may give either. */
function fromText(property: ClassProperty, converter: Converter, text: unknown): unknown {
  const convert = (value: unknown): unknown => (typeof value === "string" ? converter.convert(value) : value);
  const runConverted = (): unknown => applyTransforms(property, text, () => convert(text));
  const { declared = Object, stated } = property;
  // On a property of another type, `@Type` can only say what the transform gets.
  if (CONVERTED.has(stated) || (declared !== Object && declared !== stated)) return runConverted();
  const runOnText = (): unknown => convert(applyTransforms(property, text));
  // `value + 1n` throws nothing for a text, but joins the digits, so a bigint is tried first.
  const isBigint = typeof unlessThrown(() => convert(text)) === "bigint";
  const [first, second] = isBigint ? [runConverted, runOnText] : [runOnText, runConverted];
  try {
    return first();
  } catch (error) {
    if (error instanceof TypeError) return second();
    throw error;
  }
}

/** Makes and checks the instances of a nested class in what a transform has made, such as parsed JSON. */
function validated(shape: Shape, value: unknown, isOfClass: (value: unknown) => boolean): Validation {
  const list = layersOf(shape).find((layer) => layer.kind === "list");
  if (!list || !Array.isArray(value)) return (isOfClass(value) && shape.validate?.(value)) || { value };
  const results = value.map((item) => validated(list.item ?? Bindable.any, item, isOfClass));
  const issues = results.flatMap(({ issues = [] }, i) => under(i, issues));
  return issues.length > 0 ? { issues } : { value: results.map((result) => Object(result).value) };
}

/** The members of a text have no names in the report, so each message says which one it is about. */
function inOneText(result: Validation): Validation {
  const issues = result.issues?.map(({ path, message }) => ({
    path: [],
    message: `${path.join(".")} ${message}`.trim(),
  }));
  return issues ? { issues } : result;
}

/** `first` gives the first transform's value. It is asked only if that one reads it, and not only `obj`. */
function applyTransforms(
  { key, transforms }: ClassProperty,
  written: unknown,
  first = () => written,
): unknown {
  const obj = ownValueOnly(key, written);
  let get = first;
  for (const step of transforms) {
    const before = get;
    const result = step({
      key,
      obj,
      type: 0,
      options: {},
      get value() {
        return before();
      },
    });
    get = () => result;
  }
  return get();
}

/** A transform runs before its neighbours are bound. Reading one fails, or it would silently get `undefined`. */
function ownValueOnly(key: string, value: unknown): object {
  return new Proxy(
    { [key]: value },
    {
      get(own, name) {
        if (typeof name === "symbol" || name in own) return Reflect.get(own, name);
        throw new Error(
          `has a @Transform that reads obj.${name}, but it gets only its own value: use a getter`,
        );
      },
    },
  );
}
