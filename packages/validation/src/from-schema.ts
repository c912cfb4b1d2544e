import type { Bindable, Shape } from "@propbind/binder";
import { shapeOf } from "./build-shape.ts";
import { standardShape, unwrapValibot } from "./json-schema/standard-shape.ts";
import { schemaError } from "./schema-error.ts";
import type { StandardSchema } from "./standard-schema.ts";
import { valibotNode } from "./valibot/valibot-node.ts";
import { zodReaderFor } from "./zod/zod-reader.ts";

const bindables = new WeakMap<StandardSchema, Shape>();

/**
 * Makes a schema bindable: one of valibot's or Zod's, or any with Standard Schema and Standard JSON
 * Schema, such as ArkType's. The work is done once for each schema.
 * @example binder.bind("server", fromSchema(v.object({ port: v.number() })))
 */
export function fromSchema<Output>(schema: StandardSchema<Output>): Bindable<Output> {
  let bindable = bindables.get(schema);
  if (!bindable) {
    bindable = build(schema);
    bindables.set(schema, bindable);
  }
  return bindable;
}

function build(schema: StandardSchema): Shape {
  const { vendor, validate } = schema?.["~standard"] ?? {};
  if (!vendor)
    throw schemaError(
      "is not a schema",
      typeof schema === "function"
        ? 'Pass a class through fromClass of "propbind/nest", or through Bindable.ofClass.'
        : "Pass a schema such as v.object({ ... }) or z.object({ ... }), not the fields alone. Zod must be 3.24 or later.",
    );
  if (typeof validate !== "function")
    throw schemaError(
      `this ${vendor} schema has no validate function`,
      "Pass the schema itself, not a JSON Schema that was made from it.",
    );
  const isZod = vendor === "zod" && ("_zod" in schema || "_def" in schema);
  const valibot = vendor === "valibot" && ("~run" in schema ? schema : unwrapValibot(schema));
  const shape = isZod ? shapeOf(zodReaderFor(schema), schema) : valibot && shapeOf(valibotNode, valibot);
  return shape ? { ...shape, validate: shape.check } : standardShape(schema);
}
