import type { Class } from "@propbind/converters";
import type * as v from "valibot";
import { asyncError, schemaError, wrongLibraryError } from "../schema-error.ts";
import type { Check, Library, SchemaNode } from "../schema-node.ts";
import type { BuiltInAction } from "../schemas/field.ts";
import { transformed } from "../schemas/transformed.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { runValibot } from "./valibot-issues.ts";

type Dataset = { readonly value: unknown; readonly issues?: unknown };

/** The members that valibot's schemas and actions have, each only for some values of `type`. */
interface Node extends StandardSchema, Pick<BuiltInAction<unknown>, "builtIn" | "reference"> {
  readonly kind: string;
  readonly type: string;
  readonly async?: boolean;
  readonly pipe?: readonly Node[];
  readonly wrapped: Node;
  readonly entries: Readonly<Record<string, Node>>;
  readonly item: Node;
  readonly items: readonly Node[];
  readonly rest?: Node;
  readonly key: Node;
  readonly value: Node;
  readonly options: readonly unknown[];
  readonly literal: string;
  readonly enum?: Readonly<Record<string, string | number>>;
  readonly class: Class;
  readonly getter: (input: unknown) => Node;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly description?: string;
  readonly "~run"?: (dataset: Dataset, config: object) => Dataset;
}

const nodes = new WeakMap<StandardSchema, SchemaNode>();

/** Reads valibot's schemas. */
export const VALIBOT: Library = {
  nodeOf(schema) {
    const node = nodes.get(schema) ?? valibotNode(schema as Node);
    nodes.set(schema, node);
    return node;
  },
  droppedKeys: ["__proto__", "prototype", "constructor"],
  readsOptions: false,
};

function valibotNode(schema: Node): SchemaNode {
  if (!schema)
    throw schemaError("is undefined, where a schema belongs", "A cycle of imports can cause that.");
  const steps = stepsOf(schema);
  const stranger = steps.find((step) => step.kind === undefined);
  if (stranger) throw wrongLibraryError(stranger, "valibot");
  const transformAt = steps.findIndex(({ kind }) => kind === "transformation");
  // What follows a transform describes its result, not the text.
  const [own, later] =
    transformAt < 0 ? [steps, []] : [steps.slice(0, transformAt), steps.slice(transformAt)];
  const node = particulars(schema, own, steps);
  let options: SchemaNode["options"];
  for (const step of steps) {
    if (step.type === "description") options = { ...options, description: step.description };
    if (step.type === "propbind")
      options = { ...options, ...(step as unknown as BuiltInAction<unknown>).options };
  }
  const { fallback } = schema;
  return {
    ...node,
    later: later.filter(({ kind }) => kind === "schema"),
    options,
    traits: {
      ...node.traits,
      ...(later.some(isUsersTransform) && { isTransformed: true }),
      ...(fallback !== undefined && {
        hasFallback: true,
        required: false,
        default: () => presetValue(fallback),
      }),
    },
    isAsync: schema.async,
    check: (input) => runValibot(schema as unknown as v.GenericSchema, input),
    checkInput: fallback === undefined ? inputCheck(steps) : undefined,
  };
}

/** A pipe's items in order, with inner pipes spread out. */
function stepsOf(schema: Node): readonly Node[] {
  return Array.isArray(schema.pipe) ? schema.pipe.flatMap(stepsOf) : [schema];
}

/** The other transformations, such as `trim` and that of `secret()`, make their result from the input alone. */
const isUsersTransform = ({ type, reference }: Node): boolean =>
  ["transform", "raw_transform", "map_items", "reduce_items"].includes(type) &&
  (reference as unknown) !== transformed;

/** A default or a fallback may be a function that gives it. */
const presetValue = (preset: unknown): unknown => (typeof preset === "function" ? preset() : preset);

/** Runs a pipe that ends in a `transform` up to there. */
function inputCheck(steps: readonly Node[]): Check | undefined {
  const end = steps.findLastIndex(({ kind, type }) => kind !== "metadata" && type !== "transform") + 1;
  if (!steps.slice(end).some(({ type }) => type === "transform")) return undefined;
  const run = (first: Dataset, config: object): Dataset =>
    steps
      .slice(0, end)
      .reduce(
        (dataset, step) => (dataset.issues ? dataset : (step["~run"]?.(dataset, config) ?? dataset)),
        first,
      );
  return (input) => runValibot({ "~run": run } as unknown as v.GenericSchema, input);
}

/** What depends on the type of a schema. `own` are the steps of its pipe before any transform. */
function particulars(schema: Node, own: readonly Node[], steps: readonly Node[]): Omit<SchemaNode, "check"> {
  const { type } = schema;
  switch (type) {
    case "number":
      return {
        type: own.some((step) => step.type === "integer" || step.type === "safe_integer") ? "integer" : type,
      };
    case "literal":
      return { type: "enum", values: [schema.literal] };
    case "picklist":
    case "enum":
      return { type: "enum", values: schema.options, members: schema.enum };
    case "instance":
      return { type: "any", class: schema.class };
    case "any":
    case "unknown":
    case "custom": {
      const converter = steps.find((step) => step.builtIn)?.builtIn;
      const narrower = own.slice(1).find(({ kind }) => kind === "schema");
      return narrower && !converter ? { type: "wrapper", parts: [narrower] } : { type: "any", converter };
    }
    case "never":
    case "undefined":
    case "void":
      return { type: "nothing" };
    case "optional":
    case "exact_optional":
    case "undefinedable":
    case "nullable":
    case "nullish":
    case "non_optional":
    case "non_nullable":
    case "non_nullish":
      return { type: "wrapper", parts: [schema.wrapped], traits: wrapperTraits(schema) };
    case "array":
      return { type, parts: [schema.item] };
    case "set":
      return { type, parts: [schema.value] };
    case "tuple":
    case "strict_tuple":
    case "loose_tuple":
    case "tuple_with_rest":
      return { type: "tuple", parts: schema.items, rest: type === "loose_tuple" ? "any" : schema.rest };
    case "record":
    case "map":
      return { type, parts: [schema.key, schema.value] };
    case "object":
    case "object_with_rest":
      return { type: "object", fields: schema.entries, rest: schema.rest };
    case "strict_object":
    case "loose_object":
      return { type: "object", fields: schema.entries, rest: type === "loose_object" ? "any" : "never" };
    case "union":
    case "variant":
      return {
        type: "union",
        parts: schema.options as Node[],
        discriminator: type === "variant" ? String(schema.key) : undefined,
      };
    case "intersect":
      return { type: "intersection", parts: schema.options as Node[] };
    case "lazy":
      if (schema.async) throw asyncError();
      return { type, open: () => schema.getter(undefined) };
    default:
      return { type };
  }
}

function wrapperTraits({ type, default: preset }: Node): SchemaNode["traits"] {
  if (type.startsWith("non_"))
    return {
      ...(type !== "non_nullable" && { required: true }),
      ...(type !== "non_optional" && { nullable: false }),
    };
  // Without a default, valibot wants the key of an `undefinedable` field to be there.
  const isOptional = type !== "nullable" && (type !== "undefinedable" || preset !== undefined);
  return {
    ...(isOptional && { required: false }),
    ...(isOptional && preset !== undefined && { default: () => presetValue(preset) }),
    ...((type === "nullable" || type === "nullish") && { nullable: true }),
  };
}
