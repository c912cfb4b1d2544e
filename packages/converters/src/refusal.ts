import type { ConfigError } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { Grammar } from "./converter.ts";

/** The error of a built-in converter. The message and hint never quote the input, which could be a secret. */
export const refusal = (message: string, hint?: string): ConfigError =>
  configError("conversion", message, { hint });

/** The error for text that a grammar does not match, with a hint if the cause is an everyday one. */
export function mismatch({ expected, unquoted }: Grammar, text: string): ConfigError {
  const isNumeric = unquoted === "integer" || unquoted === "number";
  const hint = /^\s*[“”„‘’]/.test(text)
    ? "Curly quotes are part of the value: remove them."
    : isNumeric
      ? numberHint(text.trim())
      : undefined;
  return refusal(`must be ${expected}`, hint);
}

/** Says why text with an exponent, digits in groups or a decimal comma is refused. */
function numberHint(text: string): string | undefined {
  if (/^[+-]?\d+(?:\.\d+)?e[+-]?\d+\s*[a-z]*$/i.test(text))
    return "Write the number without an exponent. Helm and Go templates give large numbers one: pass it through int64.";
  const separator = /^[+-]?\d+(?:\.\d+)?([,_' \u00a0\u202f])\d/.exec(text)?.[1];
  if (!separator) return undefined;
  if (separator === ",")
    return 'A comma (",") is not read in a number: write decimals with a point, and thousands without a separator.';
  return `Write the digits without ${separator.trim() ? `"${separator}"` : "a space"} between them.`;
}
