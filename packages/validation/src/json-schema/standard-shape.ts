import { Bindable, classShape, type Shape, type Validation } from "@propbind/binder";
import type { Class } from "@propbind/converters";
import { ConfigError } from "@propbind/problems";
import { messageOf } from "@propbind/problems/internal";
import type { GenericSchema } from "valibot";
import { schemaError } from "../schema-error.ts";
import type { Check } from "../schema-node.ts";
import { unchecked } from "../schemas/transformed.ts";
import { runStandard, type StandardSchema } from "../standard-schema.ts";
import { jsonSchemaShape, NATIVE } from "./json-schema-shape.ts";

/** What ArkType tells about a type that JSON Schema cannot express. */
interface Unrepresentable {
  readonly code: string;
  readonly base: object;
  readonly domain?: string;
  readonly proto?: Class;
}

/**
 * The shape of any validator's input, read from its JSON Schema. JSON has no bigint, date or class,
 * so ArkType is asked for those through its own options.
 */
export function standardShape(schema: StandardSchema): Shape {
  const { vendor, jsonSchema } = schema["~standard"];
  if (!jsonSchema)
    throw schemaError(
      `this ${vendor} schema does not implement Standard JSON Schema, so its fields cannot be found`,
      "Use a version of the library that does, or write the schema with valibot or Zod.",
    );
  const natives: Shape[] = [];
  function fallback({ code, base, domain, proto }: Unrepresentable): object {
    const native =
      code === "date" ? Bindable.date : domain === "bigint" ? Bindable.bigint : proto && classShape(proto);
    return native ? { ...base, [NATIVE]: natives.push(native) - 1 } : { ...base };
  }
  const isArkType = vendor === "arktype";
  try {
    const json = jsonSchema.input({
      target: "draft-2020-12",
      libraryOptions: isArkType ? { fallback } : undefined,
    });
    const shape = jsonSchemaShape(json, natives, isArkType);
    const validate: Check = (input) => runStandard(schema, input);
    return { ...withPartChecks(isArkType ? withMorphs(shape, schema) : shape, validate), validate };
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    throw schemaError(
      `has no JSON Schema: ${messageOf(error)}`,
      "Keep to what JSON Schema can express, and check the rest in the definition's validators.",
    );
  }
}

/**
 * Gives each part of a shape a check of its own, although the validator can only be run whole: the
 * part is put alone in its place, and the issues of all other places are dropped.
 */
function withPartChecks(shape: Shape, run: Check): Shape {
  function part(inner: Shape, key: string | number): Shape {
    function check(value: unknown): Validation {
      const alone = Object.assign(typeof key === "number" ? [] : {}, value !== undefined && { [key]: value });
      const issues = (run(alone).issues ?? [])
        .filter(({ path }) => path.length > 0 && String(path[0]) === String(key))
        .map((issue) => ({ ...issue, path: issue.path.slice(1) }));
      return issues.length > 0 ? { issues } : { value };
    }
    return { ...withPartChecks(inner, check), check };
  }

  if (shape.kind === "list" && shape.item && !shape.items) return { ...shape, item: part(shape.item, 0) };
  if (shape.kind === "map" && !shape.key) return { ...shape, value: part(shape.value, "key") };
  if (shape.kind !== "object") return shape;
  const fields = Object.entries(shape.fields).map(([key, field]) => [key, part(field, key)]);
  return { ...shape, fields: Object.fromEntries(fields) };
}

/** A node of ArkType's own tree. A step of a path is a field's name, or a type that stands for many keys. */
interface ArkNode {
  readonly kind: string;
  readonly branches?: readonly ArkNode[];
  readonly flatRefs?: readonly { readonly path: readonly unknown[]; readonly node: ArkNode }[];
}

/** Marks the parts of a shape that an ArkType morph makes the result of, which its JSON Schema does not show. */
function withMorphs(shape: Shape, schema: StandardSchema & { readonly internal?: ArkNode }): Shape {
  if (!schema.internal) return shape;
  return [{ path: [], node: schema.internal }, ...(schema.internal.flatRefs ?? [])]
    .filter(({ node }) => (node.branches ?? [node]).some(({ kind }) => kind === "morph"))
    .reduce((marked, { path }) => markAt(marked, path), shape);
}

function markAt(shape: Shape, [step, ...further]: readonly unknown[]): Shape {
  if (step === undefined) return { ...shape, isTransformed: true };
  if (shape.kind === "object" && typeof step === "string" && shape.fields[step])
    return { ...shape, fields: { ...shape.fields, [step]: markAt(shape.fields[step], further) } };
  if (shape.kind === "map") return { ...shape, value: markAt(shape.value, further) };
  if (shape.kind === "list" && shape.item && !shape.items)
    return { ...shape, item: markAt(shape.item, further) };
  // Where the path cannot be followed, all that is around the morph is left unfrozen.
  return { ...shape, isTransformed: true };
}

/**
 * The valibot schema that valibot's `toStandardJsonSchema` has hidden in a value. Its JSON
 * Schema would lose secrets and units, so the converter is only started, to see which schema it looks up first.
 */
export function unwrapValibot(schema: StandardSchema): GenericSchema | undefined {
  let original: GenericSchema | undefined;
  // The definitions are converted before the schema, so the hook has its turn first.
  const libraryOptions = {
    definitions: { first: unchecked("string") },
    overrideSchema({ referenceMap }: { referenceMap: { get(schema: GenericSchema): string } }): void {
      referenceMap.get = (asked) => {
        original ??= asked;
        return "first";
      };
    },
  };
  schema["~standard"].jsonSchema?.input({ target: "draft-2020-12", libraryOptions });
  return original;
}
