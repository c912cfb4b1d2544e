import type { ConfigError } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";

export const schemaError = (message: string, hint?: string): ConfigError =>
  configError("schema", message, { hint });

export const asyncError = (): ConfigError =>
  schemaError("is async, but binding is synchronous", "Run async checks on the loaded config instead.");

/** Refuses a part that is not of the library of the schema around it. */
export function wrongLibraryError(part: unknown, expected: "zod" | "valibot"): ConfigError {
  const vendor = (part as { "~standard"?: { vendor?: string } } | undefined)?.["~standard"]?.vendor;
  const entry = expected === "zod" ? "propbind/zod" : "propbind";
  return schemaError(
    `is ${vendor ? `a ${vendor} schema` : "not a schema"}, but a ${expected} schema is needed here`,
    `With ${expected}, import duration, secret, field and the like from "${entry}".`,
  );
}
