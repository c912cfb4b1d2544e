import { Bindable, layersOf, type Shape, type Validation } from "@propbind/binder";
import { type Converter, stringConverter } from "@propbind/converters";
import { ConfigError } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { ClassProperty } from "./class-properties.ts";
import { under } from "./instance-shape.ts";

const WHOLE_TEXT = Bindable.field(Bindable.string, { converter: stringConverter() });

/** The types that class-transformer converts a text to. It hands any other text to a transform as it is. */
const CONVERTED = new Set<unknown>([String, Number, Boolean, Date]);

/** The shape of a property with `@Transform`, whose functions get what class-transformer would give them. */
export function transformShape(property: ClassProperty, typed: Shape): Shape {
  const { stated, options } = property;
  const run = (value: () => unknown, written: unknown): unknown => applyTransforms(property, value, written);
  const made = (shape: Shape, validate: Shape["validate"]): Shape => ({
    ...shape,
    validate,
    isTransformed: true,
  });

  // With `ConfigField`, the user has said what the transform gets.
  if (!stated || options.type || options.converter)
    return made(typed, (input) => {
      const result = typed.validate?.(input) ?? { value: input };
      return result.issues ? result : { value: run(() => result.value, input) };
    });

  if (typed.kind === "scalar") {
    const { converter } = typed;
    // A class of the user's has a converter only in the load, which gives the text to that.
    if (typeof converter.type !== "string")
      return made(typed, (input) => ({ value: run(() => input, input) }));
    return made({ ...typed, converter: { ...converter, convert: String }, pinned: true }, (text) => {
      const converted = (): unknown => (typeof text === "string" ? converter.convert(text) : text);
      return refusing(() =>
        CONVERTED.has(stated) ? run(converted, text) : fromText(run, text, converted, converter),
      );
    });
  }

  return made({ kind: "union", options: [WHOLE_TEXT, { ...typed, check: undefined }] }, (input) => {
    const before =
      typeof input === "string" ? { value: input } : (typed.validate?.(input) ?? { value: input });
    if (before.issues) return before;
    const value = run(() => before.value, input);
    return value === before.value && typeof input !== "string" ? before : validated(typed, value);
  });
}

/** For a class such as Duration, a transform may take the text or an instance, and may give either. */
function fromText(
  run: (value: () => unknown, written: unknown) => unknown,
  text: unknown,
  converted: () => unknown,
  converter: Converter,
): unknown {
  try {
    const result = run(() => text, text);
    return typeof result === "string" ? converter.convert(result) : result;
  } catch (error) {
    if (error instanceof TypeError) return run(converted, text);
    throw error;
  }
}

/** A text that cannot be converted is an issue with the converter's own words. */
function refusing(make: () => unknown): Validation {
  const value = attempt(make);
  if (!(value instanceof ConfigError)) return { value };
  return { issues: value.problems.map(({ message }) => ({ path: [], message })) };
}

/** Makes and checks the instances of a nested class in what a transform has made, such as parsed JSON. */
function validated(shape: Shape, value: unknown): Validation {
  const isObject = typeof value === "object" && value !== null;
  if (!isObject) return { value };
  const list = layersOf(shape).find((layer) => layer.kind === "list");
  if (!list || !Array.isArray(value)) return shape.validate?.(value) ?? { value };
  const results = value.map((item) => validated(list.item ?? Bindable.any, item));
  const issues = results.flatMap(({ issues = [] }, i) => under(i, issues));
  return issues.length > 0 ? { issues } : { value: results.map((result) => Object(result).value) };
}

/** `first` gives the first transform's value. It is asked only if that one reads it, and not only `obj`. */
function applyTransforms(
  { key, transforms }: ClassProperty,
  first: () => unknown,
  written: unknown,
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
