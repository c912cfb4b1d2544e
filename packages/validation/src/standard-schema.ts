import type { Validation } from "@propbind/binder";
import { schemaError } from "./schema-error.ts";

/** The part of Standard Schema and Standard JSON Schema (standardschema.dev) that propbind uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly output: Output } | undefined;
    readonly jsonSchema?: {
      readonly input: (options: {
        target: string;
        libraryOptions?: Record<string, unknown>;
      }) => Record<string, unknown>;
    };
  };
}

interface StandardResult {
  readonly value?: unknown;
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[]
    | undefined;
}

/** Validates, and copies out only paths and messages. */
export function runStandard(schema: StandardSchema, input: unknown): Validation {
  const result = schema["~standard"].validate(input);
  if (result instanceof Promise) {
    // Zod also answers with a promise when a transform throws. Its rejection could quote a secret.
    result.catch(() => {});
    throw new Error("has an async check or a transform that threw, but binding is synchronous");
  }
  if (!result.issues) return { value: result.value };
  return {
    issues: Array.from(result.issues, ({ message, path = [] }) => ({
      path: Array.from(path, (step) => (typeof step === "object" ? step.key : step)),
      message,
    })),
  };
}

export function requireJsonSchema({
  "~standard": { jsonSchema, vendor },
}: StandardSchema): NonNullable<typeof jsonSchema> {
  if (jsonSchema) return jsonSchema;
  throw schemaError(
    `this ${vendor} schema does not implement Standard JSON Schema, so its fields cannot be found`,
  );
}
