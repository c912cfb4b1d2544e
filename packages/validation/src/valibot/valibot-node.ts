import type { Shape } from "@propbind/binder";
import type { Class, Converter } from "@propbind/converters";
import type { BaseIssue } from "valibot";
import { asyncError, schemaError, wrongLibraryError } from "../schema-error.ts";
import type { Check, SchemaNode } from "../schema-node.ts";
import type { BuiltInAction } from "../schemas/field.ts";
import { transformed } from "../schemas/transformed.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { runValibot } from "./valibot-issues.ts";

type Dataset = { readonly value: unknown; readonly issues?: readonly BaseIssue<unknown>[] };

/** The members that valibot's schemas and actions have, each only for some values of `type`. */
export interface ValibotSchema extends StandardSchema {
  readonly kind: string;
  readonly type: string;
  readonly reference: unknown;
  readonly builtIn?: Converter;
  readonly async?: boolean;
  readonly pipe?: readonly ValibotSchema[];
  readonly wrapped: ValibotSchema;
  readonly entries: Readonly<Record<string, ValibotSchema>>;
  readonly item: ValibotSchema;
  readonly items: readonly ValibotSchema[];
  readonly rest?: ValibotSchema;
  readonly key: ValibotSchema;
  readonly value: ValibotSchema;
  /** The constants of an enum are its options too. */
  readonly options: readonly ValibotSchema[];
  readonly literal: string;
  readonly enum?: Readonly<Record<string, string | number>>;
  readonly class: Class;
  readonly getter: (input: unknown) => ValibotSchema;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly description?: string;
  readonly message?: unknown;
  readonly "~run": (dataset: Dataset, config: object) => Dataset;
}

const DROPPED_KEYS = ["__proto__", "prototype", "constructor"];

/** valibot wants the key of a union to be there, even if an option is optional. */
const REQUIRED = { required: true };

/** The schemas that wrap another, with what each says about it. */
const WRAPPERS: Readonly<Record<string, SchemaNode["traits"]>> = {
  optional: { required: false },
  exact_optional: { required: false },
  // Without a default, valibot wants the key of an `undefinedable` field to be there.
  undefinedable: {},
  nullable: { nullable: true },
  nullish: { required: false, nullable: true },
  non_optional: { required: true },
  non_nullable: { nullable: false },
  non_nullish: { required: true, nullable: false },
};

/** Reads one schema of valibot. */
export function valibotNode(given: StandardSchema): SchemaNode {
  const schema = given as ValibotSchema;
  if (!schema)
    throw schemaError("is undefined, where a schema belongs", "A cycle of imports can cause that.");
  if (schema.kind === undefined) throw wrongLibraryError(schema, "valibot");
  const check: Check = (input) => runValibot(schema, input);
  const common = { droppedKeys: DROPPED_KEYS, isAsync: schema.async, check };
  // This runs for every field of every start, where a spread takes measurably longer.
  let node: SchemaNode = Object.assign(particulars(schema), common);
  if (schema.message) node = { ...node, traits: { ...node.traits, hasOwnMessage: true } };
  if (schema.pipe) node = withPipe(node, schema);
  return "fallback" in schema ? withFallback(node, schema.fallback) : node;
}

function withFallback(node: SchemaNode, fallback: unknown): SchemaNode {
  const get = (): unknown => presetValue(fallback);
  // A fallback of `undefined` replaces a bad value, but valibot does not use it for an absent one.
  const preset = fallback !== undefined && { required: false, default: get };
  const traits = { ...node.traits, ...preset, hasFallback: true, fallback: { default: get } };
  // An unset field gets its own default first. Sources patch the fallback, though, so a section keeps that.
  const own = node.traits?.default;
  const adapt = (shape: Shape): Shape =>
    shape.kind === "scalar" || shape.kind === "list" ? { ...shape, default: own } : shape;
  return { ...node, traits, checkInput: undefined, ...(own && { adapt }) };
}

/** A default or a fallback may be a function that gives it. */
const presetValue = (preset: unknown): unknown => (typeof preset === "function" ? preset() : preset);

/** What depends on the type of a schema. */
function particulars(schema: ValibotSchema): Omit<SchemaNode, "check"> {
  const { type, options, default: preset } = schema;
  if (Object.hasOwn(WRAPPERS, type)) {
    // The default of a `nullable` stands in for null alone.
    const hasDefault = preset !== undefined && type !== "nullable";
    const defaulted = hasDefault && { required: false, default: () => presetValue(preset) };
    const traits = { ...WRAPPERS[type], ...defaulted };
    return { type: "wrapper", parts: [schema.wrapped], traits, hidesDefault: true };
  }
  switch (type) {
    case "literal":
      return { type, values: [schema.literal] };
    case "picklist":
    case "enum":
      return { type: "enum", values: options, members: schema.enum };
    case "instance":
      return { type: "custom", class: schema.class };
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
      return { type, parts: options, traits: REQUIRED, adapt: (shape) => ({ ...shape, isOneObject: true }) };
    case "variant":
      return { type: "union", parts: options, traits: REQUIRED, discriminator: String(schema.key) };
    case "intersect":
      return { type: "intersection", parts: options };
    case "lazy":
      if (schema.async) throw asyncError();
      return { type, behind: () => schemaBehind(schema) };
    default:
      return { type };
  }
}

function schemaBehind({ getter }: ValibotSchema): ValibotSchema {
  try {
    return getter(undefined);
  } catch (error) {
    if (getter.length === 0 || !(error instanceof TypeError)) throw error;
    throw schemaError(
      "is a v.lazy that reads its input, but there is no input until the schema says what to bind",
      "Choose among the schemas with v.variant or v.union.",
    );
  }
}

/** Adds what the further items of a pipe say to the node of its first. */
function withPipe(node: SchemaNode, schema: ValibotSchema): SchemaNode {
  const steps = stepsOf(schema);
  const stranger = steps.find((step) => step.kind === undefined);
  if (stranger) throw wrongLibraryError(stranger, "valibot");
  const transformAt = steps.findIndex(({ kind }) => kind === "transformation");
  // What follows a transform describes its result, not the text.
  const [own, later] =
    transformAt < 0 ? [steps, []] : [steps.slice(0, transformAt), steps.slice(transformAt)];
  let options: SchemaNode["options"];
  for (const step of steps) {
    if (step.type === "description") options = { ...options, description: step.description };
    if (step.type === "propbind")
      options = { ...options, ...(step as unknown as BuiltInAction<unknown>).options };
  }
  return {
    ...node,
    ...narrowing(node, own),
    later: later.filter(({ kind }) => kind === "schema"),
    options,
    traits: later.some(isUsersTransform) ? { ...node.traits, isTransformed: true } : node.traits,
    checkInput: inputCheck(steps),
  };
}

/** What the steps before any transform tell about the text, where the pipe starts with a number or takes anything. */
function narrowing(node: SchemaNode, steps: readonly ValibotSchema[]): Partial<SchemaNode> {
  if (node.type === "number" && steps.some(({ type }) => type === "integer" || type === "safe_integer"))
    return { type: "integer" };
  if (!["any", "unknown", "custom"].includes(node.type) || node.class) return {};
  const converter = steps.find((step) => step.builtIn)?.builtIn;
  const narrower = steps.slice(1).find(({ kind }) => kind === "schema");
  return narrower && !converter ? { type: "wrapper", parts: [narrower] } : { converter };
}

/** A pipe's items in order, with inner pipes spread out. */
function stepsOf(schema: ValibotSchema): readonly ValibotSchema[] {
  return Array.isArray(schema.pipe) ? schema.pipe.flatMap(stepsOf) : [schema];
}

/** The other transformations, such as `trim` and that of `secret()`, make their result from the input alone. */
const isUsersTransform = ({ type, reference }: ValibotSchema): boolean =>
  ["transform", "raw_transform", "map_items", "reduce_items"].includes(type) && reference !== transformed;

/** Runs a pipe that ends in a `transform` up to there. */
function inputCheck(steps: readonly ValibotSchema[]): Check | undefined {
  const end = steps.findLastIndex(({ kind, type }) => kind !== "metadata" && type !== "transform") + 1;
  if (!steps.slice(end).some(({ type }) => type === "transform")) return undefined;
  function run(first: Dataset, config: object): Dataset {
    let dataset = first;
    for (const step of steps.slice(0, end))
      if (!dataset.issues) dataset = step["~run"]?.(dataset, config) ?? dataset;
    return dataset;
  }
  return (input) => runValibot({ "~run": run }, input);
}
