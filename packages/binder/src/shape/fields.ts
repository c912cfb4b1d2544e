import { canonicalKey, type NameElement, PropertyName, toKebabCase } from "@propbind/names";
import { closest, toleranceOf } from "@propbind/names/internal";
import { configError } from "@propbind/problems/internal";
import { remembered, rememberedFor } from "@propbind/sources/internal";
import type { ObjectShape, Shape } from "./shape.ts";

/** A field of an object, with its name worked out. */
export interface Field {
  readonly key: string;
  /** In kebab case. */
  readonly label: string;
  readonly elements: readonly NameElement[];
  readonly shape: Shape;
}

/** Refuses two fields that are the same relaxed name: no source could tell them apart. */
export const fieldsOf = (shape: ObjectShape): readonly Field[] => listOf(shape.fields);

const listOf = rememberedFor((fields: ObjectShape["fields"]): readonly Field[] => {
  const keys = new Map<string, string>();
  return Object.entries(fields).map(([key, shape]) => {
    const { label, elements, identity } = namingOf(key);
    if (keys.has(identity)) {
      const message = `the fields ${keys.get(identity)} and ${key} are the same name once spelling is ignored`;
      throw configError("schema", message, { name: label, hint: "Rename one of them." });
    }
    keys.set(identity, key);
    return { key, label, elements, shape };
  });
});

/** The same few field names recur all over a schema. */
const namingOf = remembered((key) => {
  const label = toKebabCase(key) || key;
  const name = PropertyName.adapt(label);
  return { label, elements: name.elements, identity: canonicalKey(name) };
});

/** The field whose name starts with an element, in any spelling. */
export const fieldNamed = (shape: Shape, { uniform }: Pick<NameElement, "uniform">): Field | undefined =>
  shape.kind === "object" ? byLetters(fieldsOf(shape)).get(uniform) : undefined;

const byLetters = rememberedFor(
  (fields: readonly Field[]) => new Map(fields.map((field) => [field.elements[0]?.uniform ?? "", field])),
);

/** The field that a key's element is a likely typo of. */
export const nearestAmong = (fields: readonly Field[], letters: string): Field | undefined =>
  closest(letters, fields, ({ elements }) => elements[0]?.uniform ?? "", toleranceOf(letters));

/** The shapes directly inside a shape. A lazy one is not opened. */
export function partsOf(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case "object":
      return [...Object.values(shape.fields), ...(shape.rest ? [shape.rest] : [])];
    case "list":
      return [...(shape.items ?? []), ...(shape.item ? [shape.item] : [])];
    case "map":
      return [shape.value];
    case "union":
      return shape.options;
    default:
      return [];
  }
}

/** Whether an object, or one that is its field, has a deprecated field. */
export const hasDeprecated: (shape: ObjectShape) => boolean = rememberedFor(({ fields }) =>
  Object.values(fields).some((one) => one.deprecated || (one.kind === "object" && hasDeprecated(one))),
);
