import type { Class } from "@propbind/converters";
import type * as v from "valibot";
import { asyncError, schemaError, wrongLibraryError } from "../schema-error.ts";
import type { Library, SchemaNode } from "../schema-node.ts";
import type { BuiltInAction } from "../schemas/field.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { runValibot } from "./valibot-issues.ts";
import { withPipe } from "./valibot-pipe.ts";

export type Dataset = { readonly value: unknown; readonly issues?: unknown };

/** The members that valibot's schemas and actions have, each only for some values of `type`. */
export interface ValibotSchema extends StandardSchema, Pick<BuiltInAction<unknown>, "builtIn" | "reference"> {
  readonly kind: string;
  readonly type: string;
  readonly async?: boolean;
  readonly pipe?: readonly ValibotSchema[];
  readonly wrapped: ValibotSchema;
  readonly entries: Readonly<Record<string, ValibotSchema>>;
  readonly item: ValibotSchema;
  readonly items: readonly ValibotSchema[];
  readonly rest?: ValibotSchema;
  readonly key: ValibotSchema;
  readonly value: ValibotSchema;
  readonly options: readonly unknown[];
  readonly literal: string;
  readonly enum?: Readonly<Record<string, string | number>>;
  readonly class: Class;
  readonly getter: (input: unknown) => ValibotSchema;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly description?: string;
  readonly message?: unknown;
  readonly "~run"?: (dataset: Dataset, config: object) => Dataset;
}

const nodes = new WeakMap<StandardSchema, SchemaNode>();

/** Reads valibot's schemas. */
export const VALIBOT: Library = {
  nodeOf(schema) {
    const node = nodes.get(schema) ?? valibotNode(schema as ValibotSchema);
    nodes.set(schema, node);
    return node;
  },
  droppedKeys: ["__proto__", "prototype", "constructor"],
  hasOptionalUnions: false,
};

function valibotNode(schema: ValibotSchema): SchemaNode {
  if (!schema)
    throw schemaError("is undefined, where a schema belongs", "A cycle of imports can cause that.");
  if (schema.kind === undefined) throw wrongLibraryError(schema, "valibot");
  const node = Object.assign(particulars(schema), {
    isAsync: schema.async,
    check: (input: unknown) => runValibot(schema as unknown as v.GenericSchema, input),
  });
  if (schema.message) Object.assign(node, { traits: { ...node.traits, hasOwnMessage: true } });
  const piped = schema.pipe ? withPipe(node, schema) : node;
  const { fallback } = schema;
  if (fallback === undefined) return piped;
  const traits = { hasFallback: true, required: false, default: () => presetValue(fallback) };
  return { ...piped, traits: { ...piped.traits, ...traits }, checkInput: undefined };
}

/** A default or a fallback may be a function that gives it. */
const presetValue = (preset: unknown): unknown => (typeof preset === "function" ? preset() : preset);

/** What depends on the type of a schema. */
function particulars(schema: ValibotSchema): Omit<SchemaNode, "check"> {
  const { type } = schema;
  switch (type) {
    case "literal":
      return { type: "enum", values: [schema.literal] };
    case "picklist":
    case "enum":
      return { type: "enum", values: schema.options, members: schema.enum };
    case "instance":
      return { type: "any", class: schema.class };
    case "unknown":
    case "custom":
      return { type: "any" };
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
      return { type, parts: schema.options as ValibotSchema[] };
    case "variant":
      return { type: "union", parts: schema.options as ValibotSchema[], discriminator: String(schema.key) };

    case "intersect":
      return { type: "intersection", parts: schema.options as ValibotSchema[] };
    case "lazy":
      if (schema.async) throw asyncError();
      return { type, open: () => schemaBehind(schema) };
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

function wrapperTraits({ type, default: preset }: ValibotSchema): SchemaNode["traits"] {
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
