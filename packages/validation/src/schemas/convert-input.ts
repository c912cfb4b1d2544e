import type { Class, Converter } from "@propbind/converters";
import { ConfigError } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";

/**
 * What a schema such as `duration()` does with its input. The binder hands it a finished value; a
 * default, or a direct parse, may hand it text or a number instead.
 */
export function convertInput<T>(
  converter: Converter<T>,
  type: Class<T> | undefined,
  input: unknown,
): { readonly value: T } | { readonly message: string } {
  if (type && input instanceof type) return { value: input };
  if (typeof input !== "string" && typeof input !== "number")
    return { message: `must be text for a ${converter.type}` };
  const value = attempt(() => converter.convert(String(input)));
  return value instanceof ConfigError ? { message: value.problems[0]?.message ?? value.message } : { value };
}
