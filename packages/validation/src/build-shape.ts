import { Bindable, classShape, type Shape } from "@propbind/binder";
import { enumConverter } from "@propbind/converters";
import {
  discriminatorOf,
  intersection,
  keyConverter,
  lazyShape,
  type MapShape,
  objectShape,
  unionShape,
} from "./compose-shapes.ts";
import { asyncError, schemaError, within } from "./schema-error.ts";
import { holdsSecret, LAZY_DEPTH, type Library, type SchemaNode } from "./schema-node.ts";
import type { StandardSchema } from "./standard-schema.ts";

const CONTAINERS = ["object", "record", "map", "array", "set", "tuple"];

/** One shape for each schema, so that a recursive schema makes a cycle and not an endless tree. */
const shapes = new WeakMap<StandardSchema, Shape>();
/** The schemas that are being read, and how many of them are lazy. */
const open = new Set<StandardSchema>();
let openLazies = 0;

/** The shape of the input of a schema of valibot or Zod. */
export function shapeOf(library: Library, schema: StandardSchema): Shape {
  const node = library.nodeOf(schema);
  const known = shapes.get(schema);
  if (known) return known;
  const { type, check, checkInput, options, later } = node;
  // Recursion is cut only at containers, so that the wrappers around them keep saying what is optional or secret.
  if ((openLazies > LAZY_DEPTH || open.has(schema)) && CONTAINERS.includes(type))
    return {
      ...lazyShape(() => shapeOf(library, schema)),
      required: true,
      sensitive: options?.sensitive,
      check,
    };
  open.add(schema);
  if (type === "lazy") openLazies++;
  try {
    let shape: Shape = { required: true, ...bareShape(library, node), ...node.traits };
    if (node.isAsync) throw asyncError();
    if (node.adapt) shape = node.adapt(shape);
    if (options) shape = Bindable.field(shape, shape.default ? { ...options, default: undefined } : options);
    // The text that is parsed into a secret is one too, as in `pipe(string(), parseJson(), object({ pin: secret() }))`.
    if (later?.some((one) => holdsSecret(library, one))) shape = { ...shape, sensitive: true };
    shape = { ...shape, check, checkInput };
    shapes.set(schema, shape);
    return shape;
  } finally {
    open.delete(schema);
    if (type === "lazy") openLazies--;
  }
}

function bareShape(library: Library, node: SchemaNode): Shape {
  const { type, converter, parts = [], rest } = node;
  const [first, second] = parts as [StandardSchema, StandardSchema];
  const part = (schema: StandardSchema): Shape => shapeOf(library, schema);
  const item = (schema: StandardSchema, label = "[*]"): Shape => within(label, () => part(schema));
  const mapOf = (value: Shape): MapShape => ({ kind: "map", value, refusedKeys: library.droppedKeys });
  const further = rest === "any" ? Bindable.any : typeof rest === "object" ? item(rest) : undefined;
  if (converter) return { kind: "scalar", converter };
  switch (type) {
    case "string":
    case "number":
    case "integer":
    case "bigint":
    case "boolean":
    case "date":
      return Bindable[type];
    case "enum":
      return constantShape(node);
    case "any":
      return node.class ? classShape(node.class) : Bindable.any;
    case "null":
      return { kind: "any", nullable: true };
    case "nothing":
      return { kind: "any", required: false };
    case "wrapper":
      return part(first);
    case "lazy":
      return node.open ? deferredShape(library, node.open) : part(first);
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
      return choiceShape(library, node);
    case "intersection":
      return intersection(parts.map(part));
    default:
      throw schemaError(`is a ${type} schema, which no configuration text can give`);
  }
}

function constantShape({ values = [], members = {} }: SchemaNode): Shape {
  const constants = values.filter((value) => value !== null && value !== undefined) as string[];
  // `Level.Debug = 0` is also written `debug`.
  const names = Object.entries(members).filter(([name, value]) => name !== value && values.includes(value));
  const traits = { nullable: values.includes(null), required: !values.includes(undefined) };
  if (constants.length === 0) return { kind: "any", ...traits };
  const converter = enumConverter(constants, Object.fromEntries(names) as Record<string, string>);
  return { kind: "scalar", converter, ...traits };
}

function choiceShape(library: Library, { parts = [], discriminator }: SchemaNode): Shape {
  const all = parts.map((part) => shapeOf(library, part));
  const isNothing = ({ type, values }: SchemaNode): boolean =>
    type === "null" || type === "nothing" || values?.every((value) => value == null) === true;
  const options = all.filter((_, i) => !isNothing(library.nodeOf(parts[i] as StandardSchema)));
  return {
    ...unionShape(options, discriminator ?? (library.readsOptions ? discriminatorOf(options) : undefined)),
    required: !library.readsOptions || all.every(({ required }) => required),
    nullable: all.some(({ nullable }) => nullable),
  };
}

/** The outermost lazy schema is opened at once, so that what cannot be bound is refused when it is defined. */
function deferredShape(library: Library, schemaBehind: () => StandardSchema): Shape {
  const shape = lazyShape(() => shapeOf(library, schemaBehind()));
  if (openLazies > 1) return shape;
  try {
    const { required, nullable, sensitive } = shape.get();
    return { ...shape, required, nullable, sensitive };
  } catch (error) {
    // The getter may use a constant that is declared further down.
    if (error instanceof ReferenceError) return shape;
    throw error;
  }
}
