import { Bindable, type Shape } from "@propbind/binder";
import { optionsOfKeywords } from "../keywords.ts";
import { asyncError, schemaError, wrongLibraryError } from "../schema-error.ts";
import type { Check, Library, SchemaNode } from "../schema-node.ts";
import { holdsSecret } from "../schemas-within.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { HELPER } from "../zod-schemas/marks.ts";
import { COERCED_BOOLEAN } from "./as-written.ts";
import { withCatch, withDefault } from "./default-shape.ts";
import { pipeParticulars } from "./pipe-node.ts";
import { withPreprocess } from "./preprocess-shape.ts";
import { runZod } from "./run-zod.ts";
import type { ZodNode } from "./zod-node.ts";
import { type Zod3Schema, zod3Node } from "./zod3-node.ts";
import { type Zod4Schema, zod4Node } from "./zod4-node.ts";

/** A node, with what Zod's own rules need to know. */
type Node = SchemaNode & { readonly zod: ZodNode };

export interface ZodLibrary extends Library {
  nodeOf(schema: StandardSchema): Node;
}

const ZOD_3 = /* @__PURE__ */ zodOfVersion(3);
const ZOD_4 = /* @__PURE__ */ zodOfVersion(4);

/** Reads a schema of Zod 3, Zod 4 or Zod Mini, and those inside it. */
export const zodLibraryFor = (schema: StandardSchema): ZodLibrary => ("_zod" in schema ? ZOD_4 : ZOD_3);

function zodOfVersion(version: 3 | 4): ZodLibrary {
  const nodes = new WeakMap<StandardSchema, Node>();
  function nodeOf(schema: StandardSchema): Node {
    const known = nodes.get(schema);
    if (known) return known;
    if (schema?.["~standard"]?.vendor !== "zod") throw wrongLibraryError(schema, "zod");
    if (zodLibraryFor(schema) !== library)
      throw schemaError(
        "mixes schemas of Zod 3 and Zod 4, which Zod cannot validate",
        'The schemas of propbind/zod fit the Zod that "zod" exports. With the other one, use z.instanceof(Duration) and the like.',
      );
    const zod = version === 4 ? zod4Node(schema as Zod4Schema) : zod3Node(schema as Zod3Schema);
    const node = neutralNode(library, zod, (input) => runZod(schema, input));
    nodes.set(schema, node);
    return node;
  }
  const library = { nodeOf, droppedKeys: ["__proto__"], hasOptionalUnions: true };
  return library;
}

function neutralNode(library: ZodLibrary, zod: ZodNode, check: Check): Node {
  const { type, transform, refinements = [], metadata = {} } = zod;
  if (
    type === "promise" ||
    [transform, ...refinements].some((one) => one?.constructor.name === "AsyncFunction")
  )
    throw asyncError();
  const helper = transform?.[HELPER];
  const options = {
    default: metadata.default,
    ...optionsOfKeywords(metadata),
    ...zod.options,
    ...(helper?.sensitive && { sensitive: true }),
  };
  const node = { ...zod, zod, options, check, ...particulars(library, zod, check) };
  // propbind's own helpers make their result from the input alone.
  const isTransformed = type === "pipe" || (transform && !helper);
  const traits = { ...node.traits, ...(isTransformed && { isTransformed: true }) };
  return { ...node, traits: zod.hasOwnMessage ? { ...traits, hasOwnMessage: true } : traits };
}

const SCALARS = ["string", "number", "integer", "bigint", "boolean", "date"];

function particulars(library: ZodLibrary, zod: ZodNode, check: Check): Partial<SchemaNode> {
  const { type, parts, preset, transform, refinements = [] } = zod;
  const [first] = parts as [StandardSchema];
  switch (type) {
    case "boolean":
      return zod.coerces ? { converter: COERCED_BOOLEAN } : {};
    case "template_literal":
      return { type: "string" };
    case "literal":
      return { type: "enum" };
    case "custom":
      return { type: SCALARS.find((one) => one === zod.metadata?.type) ?? "any" };
    case "unknown":
    case "nan":
      return { type: "any" };
    case "never":
    case "undefined":
    case "void":
      return { type: "nothing" };
    case "readonly":
    case "branded":
    case "refined":
    case "success":
      return { type: "wrapper" };
    case "optional":
    case "nonoptional":
      return { type: "wrapper", traits: { required: type === "nonoptional" } };
    case "nullable":
      return { type: "wrapper", traits: { nullable: true } };
    case "prefault":
      return { type: "wrapper", traits: { required: false, default: preset } };
    case "default":
      return {
        type: "wrapper",
        traits: { required: false },
        adapt: (shape) => withDefault(library, shape, zod),
      };
    case "catch":
      return {
        type: "wrapper",
        traits: { required: false, hasFallback: true },
        adapt: (shape) => withCatch(library, shape, zod),
      };
    case "transform": {
      // A function that takes no context cannot add an issue.
      const isLast = first && transform?.length === 1 && !transform[HELPER] && !refinements.some(Boolean);
      return {
        type: first ? "wrapper" : "any",
        converter: transform?.[HELPER]?.converter,
        checkInput: isLast
          ? (input) => (library.nodeOf(first).checkInput ?? library.nodeOf(first).check)(input)
          : undefined,
      };
    }
    case "preprocess": {
      const split = (out: Shape): Shape => Bindable.field(out, { delimiter: zod.options?.delimiter });
      return {
        type: "wrapper",
        adapt: (out) => withPreprocess(split(out), check, holdsSecret(library, first)),
      };
    }
    case "record":
      return zod.isLoose ? { adapt: (shape) => looseRecord(shape, library.nodeOf(first).check) } : {};
    case "pipe":
      return pipeParticulars(library, zod, check);
    default:
      return {};
  }
}

function looseRecord(shape: Shape, checkKey: Check): Shape {
  if (shape.kind !== "map") return shape;
  // Zod also tries a key as a number.
  return { ...shape, describes: (key) => [key, Number(key)].some((one) => !checkKey(one).issues) };
}
