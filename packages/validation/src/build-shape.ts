import { Bindable, classShape, type Shape } from "@propbind/binder";
import type { Converter } from "@propbind/converters";
import { within } from "@propbind/names/internal";
import { choiceShape, constantShape, intersection, keyConverter, lazyShape } from "./compose-shapes.ts";
import { asyncError, schemaError } from "./schema-error.ts";
import { LAZY_DEPTH, type Reader, SCALARS, type SchemaNode } from "./schema-node.ts";
import { holdsSecret } from "./schemas-within.ts";
import type { StandardSchema } from "./standard-schema.ts";

const CONTAINERS = ["object", "record", "map", "array", "set", "tuple"];

const BLANK_AS_NULL: Converter = { type: "string", convert: (text) => (text.trim() === "" ? null : text) };

/** One shape for each schema, so that a recursive schema makes a cycle and not an endless tree. */
const shapes = new WeakMap<StandardSchema, Shape>();
/** The schemas that are being read, and how many of them are lazy. */
const open = new Set<StandardSchema>();
let openLazies = 0;

/** The shape of the input of a schema of valibot or Zod. */
export function shapeOf(nodeOf: Reader, schema: StandardSchema): Shape {
  const node = nodeOf(schema);
  const known = shapes.get(schema);
  if (known) return known;
  const { type, check, checkInput, options, later } = node;
  // Recursion is cut only at containers, so that the wrappers around them keep saying what is optional or secret.
  if ((openLazies > LAZY_DEPTH || open.has(schema)) && CONTAINERS.includes(type)) {
    const lazy = lazyShape(() => shapeOf(nodeOf, schema));
    return { ...lazy, required: true, sensitive: options?.sensitive, check };
  }
  open.add(schema);
  if (type === "lazy") openLazies++;
  try {
    const bare = bareShape(nodeOf, node);
    let shape: Shape = Object.assign({ required: true }, bare, node.traits);
    if (node.isAsync) throw asyncError();
    if (node.hidesDefault && bare.default) shape = { ...shape, hiddenDefault: bare.default };
    if (node.adapt) shape = node.adapt(shape);
    if (options) shape = Bindable.field(shape, shape.default ? { ...options, default: undefined } : options);
    // The text that is parsed into a secret is one too, as in `pipe(string(), parseJson(), object({ pin: secret() }))`.
    if (later?.some((one) => holdsSecret(nodeOf, one))) shape = { ...shape, sensitive: true };
    shapes.set(schema, Object.assign(shape, { check, checkInput }));
    return shape;
  } finally {
    open.delete(schema);
    if (type === "lazy") openLazies--;
  }
}

function bareShape(nodeOf: Reader, node: SchemaNode): Shape {
  const { type, converter, parts = [], rest, behind } = node;
  const [first, second] = parts as [StandardSchema, StandardSchema];
  const part = (schema: StandardSchema): Shape => shapeOf(nodeOf, schema);
  const item = (schema: StandardSchema, label = "[*]"): Shape => within(label, () => part(schema));
  const mapOf = (value: Shape): MapShape => ({ kind: "map", value, refusedKeys: node.droppedKeys });
  const further = rest === "any" ? Bindable.any : typeof rest === "object" ? item(rest) : undefined;
  if (converter) return { kind: "scalar", converter };
  const scalar = SCALARS.find((one) => one === type);
  if (scalar) return Bindable[scalar];
  switch (type) {
    case "enum":
    case "literal":
      return constantShape(node);
    case "any":
    case "unknown":
    case "custom":
      return node.class ? classShape(node.class) : Bindable.any;
    case "null":
      return { kind: "scalar", converter: BLANK_AS_NULL, pinned: true, nullable: true };
    case "never":
    case "undefined":
    case "void":
      return { kind: "any", required: false };
    case "wrapper":
      return part(first);
    case "lazy":
      // The outermost one is opened at once, so that what cannot be bound is refused when it is defined.
      return behind ? lazyShape(() => part(behind()), openLazies === 1) : part(first);
    case "array":
      return { kind: "list", item: item(first) };
    case "set":
      return { kind: "list", item: item(first), as: "Set" };
    case "tuple":
      return { kind: "list", items: parts.map((one, i) => item(one, `[${i}]`)), item: further };
    case "record":
      return { ...mapOf(item(second)), ...keyConverter(part(first)) };
    case "map":
      return { kind: "map", value: item(second), as: "Map", ...keyConverter(part(first)) };
    case "object":
      return {
        ...objectShape(node.fields ?? {}, part),
        strict: rest === "never",
        rest: further && mapOf(further),
      };
    case "union":
      return choiceShape(nodeOf, node);
    case "intersection":
      return parts.map(part).reduce(intersection);
    default:
      throw schemaError(`is a ${type} schema, which no configuration text can give`);
  }
}

export type ObjectShape = Extract<Shape, { kind: "object" }>;
export type MapShape = Extract<Shape, { kind: "map" }>;

/** An object whose defaults and missing fields are the validator's business. */
export function objectShape<S>(
  entries: Readonly<Record<string, S>>,
  shapeOf: (entry: S, key: string) => Shape,
): ObjectShape {
  const fields = Object.entries(entries).map(([key, entry]) => [key, within(key, () => shapeOf(entry, key))]);
  return { ...(Bindable.object(Object.fromEntries(fields)) as ObjectShape), completesItself: true };
}
