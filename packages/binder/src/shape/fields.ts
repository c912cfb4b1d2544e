import { canonicalKey, type NameElement, PropertyName, toKebabCase } from "@propbind/names";
import { configError } from "@propbind/problems/internal";
import type { ObjectShape, Shape } from "./shape.ts";

/** A field of an object, with its name worked out. */
export interface Field {
  readonly key: string;
  /** In kebab case. */
  readonly label: string;
  readonly elements: readonly NameElement[];
  readonly shape: Shape;
}

type Naming = Pick<Field, "label" | "elements"> & { readonly identity: string };

/** A cache, since the same few field names recur all over a schema. */
const namings = new Map<string, Naming>();
const known = new WeakMap<ObjectShape["fields"], readonly Field[]>();

/** Refuses two fields that are the same relaxed name: no source could tell them apart. */
export function fieldsOf({ fields }: ObjectShape): readonly Field[] {
  let list = known.get(fields);
  if (list) return list;
  const keys = new Map<string, string>();
  list = Object.entries(fields).map(([key, shape]) => {
    const { label, elements, identity } = namingOf(key);
    const twin = keys.get(identity);
    if (twin !== undefined) {
      const message = `the fields ${twin} and ${key} are the same name once spelling is ignored`;
      throw configError("schema", message, { name: label, hint: "Rename one of them." });
    }
    keys.set(identity, key);
    return { key, label, elements, shape };
  });
  known.set(fields, list);
  return list;
}

const byLetters = new WeakMap<readonly Field[], Map<string, Field>>();

/** The field whose name starts with an element, in any spelling. */
export function fieldNamed(shape: Shape, { uniform }: Pick<NameElement, "uniform">): Field | undefined {
  if (shape.kind !== "object") return undefined;
  const fields = fieldsOf(shape);
  if (!byLetters.has(fields))
    byLetters.set(fields, new Map(fields.map((field) => [field.elements[0]?.uniform ?? "", field])));
  return byLetters.get(fields)?.get(uniform);
}

function namingOf(key: string): Naming {
  let naming = namings.get(key);
  if (!naming) {
    const label = toKebabCase(key) || key;
    const name = PropertyName.adapt(label);
    naming = { label, elements: name.elements, identity: canonicalKey(name) };
    namings.set(key, naming);
  }
  return naming;
}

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

const withDeprecated = new WeakMap<Shape, boolean>();

/** Whether an object, or one that is its field, has a deprecated field. */
export function hasDeprecated(shape: ObjectShape): boolean {
  const has = (field: Shape): boolean =>
    field.deprecated !== undefined || (field.kind === "object" && hasDeprecated(field));
  const answer = withDeprecated.get(shape) ?? Object.values(shape.fields).some(has);
  withDeprecated.set(shape, answer);
  return answer;
}
