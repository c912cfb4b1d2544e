import { memberOf, type Shape } from "@propbind/binder";
import { booleanConverter, type Converter } from "@propbind/converters";
import { unlessThrown } from "@propbind/problems/internal";

/** The converter of `z.coerce.boolean()`. Its text is never kept, since Zod reads `"false"` as true. */
export const COERCED_BOOLEAN: Converter = booleanConverter();

/** The converter of `z.stringbool()`, which reads the words itself. As a boolean, it takes `--name` and `--no-name`. */
export const BOOLEAN_TEXT: Converter = { type: "boolean", convert: String };

/** The same fields, items and keys, with their values left as text. Unions and lazy shapes stay as they are. */
export function asWritten(original: Shape): Shape {
  // A part's own check is for what comes out of the preprocess, not for what goes in.
  const shape = { ...original, check: (value: unknown) => ({ value }), checkInput: undefined };
  switch (shape.kind) {
    case "scalar":
      return isLeftAsText(shape.converter)
        ? { ...shape, converter: { ...shape.converter, convert: String }, pinned: true }
        : shape;
    case "list":
      return { ...shape, items: shape.items?.map(asWritten), item: shape.item && asWritten(shape.item) };
    case "map":
      return { ...shape, value: asWritten(shape.value) };
    case "object": {
      const fields = Object.entries(shape.fields).map(([key, field]) => [key, asWritten(field)]);
      const rest = shape.rest && { ...shape.rest, value: asWritten(shape.rest.value) };
      return { ...shape, fields: Object.fromEntries(fields), rest };
    }
    default:
      return original;
  }
}

/** Only the binder has the converter for a class of the user's. */
const isLeftAsText = (converter: Converter): boolean =>
  converter !== COERCED_BOOLEAN && typeof converter.type === "string";

/** A copy of a value that was bound as written, with the texts at and below `paths` converted. */
export function convertedAt(shape: Shape, value: unknown, paths: readonly (readonly unknown[])[]): unknown {
  if (paths.length === 0) return value;
  if (typeof value === "string") return convertedText(shape, value);
  const isWhole = paths.some(({ length }) => length === 0);
  const below = new Map<string, (readonly unknown[])[]>();
  for (const [key, ...rest] of isWhole ? [] : paths)
    if (!below.get(String(key))?.push(rest)) below.set(String(key), [rest]);
  const convertPart = (key: unknown, part: unknown): unknown =>
    convertedAt(memberOf(shape, String(key)).shape, part, isWhole ? [[]] : (below.get(String(key)) ?? []));
  if (typeof value !== "object" || value === null) return value;
  if (shape.kind === "list") {
    const items = [...(value as unknown[])].map((item, i) => convertPart(i, item));
    return shape.as ? new Set(items) : items;
  }
  if (shape.kind !== "map" && shape.kind !== "object") return value;

  const entries = (value instanceof Map ? [...value] : Object.entries(value)).map(
    ([key, entry]) => [key, convertPart(key, entry)] as const,
  );
  return value instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}

function convertedText(shape: Shape, text: string): unknown {
  if (shape.kind === "list") return convertedAt(shape, itemsIn(text, shape.delimiter), [[]]);
  for (const option of shape.kind === "union" ? shape.options : [shape]) {
    if (option.kind !== "scalar") continue;
    if (text.trim() === "") return undefined;
    const read = unlessThrown(() => ({ value: option.converter.convert(text) }));
    if (read) return read.value;
  }
  // No option reads the text, so Zod says what is wrong with it.
  return text;
}

function itemsIn(text: string, delimiter = ","): unknown[] {
  // A text such as `[::1]:80,[::2]:80` is no JSON, and is split at its delimiter.
  const json = text.trimStart().startsWith("[") ? unlessThrown(() => JSON.parse(text)) : undefined;
  return json ?? (text.trim() === "" ? [] : text.split(delimiter).map((item) => item.trim()));
}
