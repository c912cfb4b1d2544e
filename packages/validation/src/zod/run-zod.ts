import type { Issue, Validation } from "@propbind/binder";
import { runStandard, type StandardSchema } from "../standard-schema.ts";

interface ZodIssue {
  readonly code: string;
  readonly path: readonly unknown[];
  readonly message: string;
  readonly received?: unknown;
  /** For a bound, the kind of value that was measured. Zod 3 calls it `type`. */
  readonly origin?: string;
  readonly type?: string;
}

interface Parser extends StandardSchema {
  safeParse?(input: unknown): { readonly data?: unknown; readonly error?: { issues: readonly ZodIssue[] } };
}

/** Validates, and copies out only paths and messages. Unlike `~standard`, it lets out what a transform throws. */
export function runZod(schema: Parser, input: unknown): Validation {
  if (!schema.safeParse) return runStandard(schema, input);
  const { data, error } = schema.safeParse(input);
  if (!error) return { value: data };
  const copy = (issue: ZodIssue): Issue => ({
    path: "_zod" in schema ? issue.path : withMapKeys(issue.path, input),
    message: withoutInput(issue),
    ...(breaksBound(issue) && { isPastBound: true }),
  });
  return { issues: error.issues.map(copy) };
}

/** A list that is too short does not count: it may hold a text that is yet to be split. */
function breaksBound({ code, type, origin = type }: ZodIssue): boolean {
  const isList = origin === "array" || origin === "set";
  return origin !== "string" && (code === "too_big" || (code === "too_small" && !isList));
}

/** Zod 3 quotes what an enum got, which a transform may have made from a secret. */
function withoutInput({ code, message, received }: ZodIssue): string {
  return code === "invalid_enum_value" ? message.replace(`, received '${received}'`, "") : message;
}

/** Zod 3 names a Map's entry in two steps: its position, and then `key` or `value`. */
function withMapKeys(path: readonly unknown[], value: unknown): readonly unknown[] {
  if (path.length === 0 || typeof value !== "object" || value === null) return path;
  const [step, ...further] = path;
  if (value instanceof Map) {
    const [key, entry] = [...value][Number(step)] ?? [];
    return [key, ...withMapKeys(further.slice(1), entry)];
  }
  return [step, ...withMapKeys(further, Reflect.get(value, String(step)))];
}
