import type { Shape } from "@propbind/binder";
import { optionsOfKeywords } from "../keywords.ts";
import { asyncError, schemaError, wrongLibraryError } from "../schema-error.ts";
import { type Check, type Reader, SCALARS } from "../schema-node.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { HELPER } from "../zod-schemas/marks.ts";
import { COERCED_BOOLEAN } from "./as-written.ts";
import { withBlankUnset, withCatch, withDefault, withOptional } from "./default-shape.ts";
import { pipeParticulars, sideOptions } from "./pipe-node.ts";
import { withPreprocess } from "./preprocess-shape.ts";
import { runZod } from "./run-zod.ts";
import type { ZodNode } from "./zod-node.ts";
import { type Zod3Schema, zod3Node } from "./zod3-node.ts";
import { type Zod4Schema, zod4Node } from "./zod4-node.ts";

const nodes = new WeakMap<StandardSchema, ZodNode>();

const isZod4 = (schema: StandardSchema): schema is Zod4Schema => "_zod" in schema;

/** Reads a schema of Zod 3, Zod 4 or Zod Mini, and those inside it. */
export function zodReaderFor(root: StandardSchema): Reader<ZodNode> {
  return function nodeOf(schema) {
    if (schema?.["~standard"]?.vendor !== "zod") throw wrongLibraryError(schema, "zod");
    if (isZod4(schema) !== isZod4(root))
      throw schemaError(
        "mixes schemas of Zod 3 and Zod 4, which Zod cannot validate",
        'The schemas of propbind/zod fit the Zod that "zod" exports. With the other one, use z.instanceof(Duration) and the like.',
      );
    const node = nodes.get(schema) ?? neutralNode(nodeOf, schema);
    nodes.set(schema, node);
    return node;
  };
}

function neutralNode(nodeOf: Reader<ZodNode>, schema: StandardSchema): ZodNode {
  const stated = isZod4(schema) ? zod4Node(schema) : zod3Node(schema as Zod3Schema);
  const check: Check = (input) => runZod(schema, input);
  const zod: ZodNode = Object.assign(stated, { droppedKeys: ["__proto__"], check });
  const { type, transform, refinements = [], metadata = {} } = zod;
  const isAsync = [transform, ...refinements].some((one) => one?.constructor.name === "AsyncFunction");
  if (isAsync || type === "promise") throw asyncError();
  const helper = transform?.[HELPER];
  const [first, second] = zod.parts as [StandardSchema, StandardSchema];
  const options = {
    default: metadata.default,
    ...(type === "pipe" && { ...sideOptions(nodeOf, second), ...sideOptions(nodeOf, first) }),
    ...optionsOfKeywords(metadata),
    ...zod.options,
    ...(helper?.sensitive && { sensitive: true }),
  };
  const node = { ...zod, options, ...particulars(nodeOf, zod) };
  // propbind's own helpers make their result from the input alone.
  const isTransformed = type === "pipe" || (transform && !helper);
  const traits = { ...node.traits, ...(isTransformed && { isTransformed: true }) };
  function adapt(bare: Shape): Shape {
    const shape = node.adapt?.(bare) ?? bare;
    return shape.required ? shape : withBlankUnset(shape);
  }
  return { ...node, adapt, traits: zod.hasOwnMessage ? { ...traits, hasOwnMessage: true } : traits };
}

function particulars(nodeOf: Reader<ZodNode>, zod: ZodNode): Partial<ZodNode> {
  const { type, parts, preset, transform, refinements = [] } = zod;
  const [first] = parts as [StandardSchema];
  switch (type) {
    case "boolean":
      return zod.coerces ? { converter: COERCED_BOOLEAN } : {};
    case "template_literal":
      return { type: "string" };
    case "custom":
      return { type: SCALARS.find((one) => one === zod.metadata?.type) ?? type };
    case "nan":
      return { type: "custom" };
    case "readonly":
    case "branded":
    case "refined":
    case "success":
      return { type: "wrapper" };
    case "optional":
      return { type: "wrapper", traits: { required: false }, adapt: withOptional };
    case "nonoptional":
      return { type: "wrapper", traits: { required: true } };
    case "nullable":
      return { type: "wrapper", traits: { nullable: true } };
    case "prefault":
      return { type: "wrapper", traits: { required: false, default: preset } };
    case "default":
      return { type: "wrapper", adapt: (shape) => withDefault(nodeOf, shape, zod) };
    case "catch":
      return { type: "wrapper", adapt: (shape) => withCatch(nodeOf, shape, zod) };
    case "transform": {
      // A function that takes no context cannot add an issue.
      const isLast = first && transform?.length === 1 && !transform[HELPER] && !refinements.some(Boolean);
      return {
        type: first ? "wrapper" : "custom",
        converter: transform?.[HELPER]?.converter,
        checkInput: isLast ? (input) => (nodeOf(first).checkInput ?? nodeOf(first).check)(input) : undefined,
      };
    }
    case "preprocess":
      return { type: "wrapper", adapt: (shape) => withPreprocess(nodeOf, shape, zod) };
    case "record":
      return zod.isLoose ? { adapt: (shape) => looseRecord(shape, nodeOf(first).check) } : {};
    case "pipe":
      return { type: "wrapper", ...pipeParticulars(nodeOf, zod) };
    default:
      return {};
  }
}

function looseRecord(shape: Shape, checkKey: Check): Shape {
  if (shape.kind !== "map") return shape;
  // Zod also tries a key as a number.
  return { ...shape, describes: (key) => [key, Number(key)].some((one) => !checkKey(one).issues) };
}
