import { ConfigError } from "@propbind/problems";

/** The error of a built-in converter. Neither text may quote the input: it could be a secret. */
export function refusal(message: string, hint?: string): ConfigError {
  return new ConfigError([{ code: "conversion", name: "", message, ...(hint && { hint }) }]);
}

/** Trims, and refuses what is too long for a number: BigInt takes more than linear time to read it. */
export function numeral(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length > 4096) throw refusal("is too long for a number");
  return trimmed;
}

/** Says why text with digits in groups, or a decimal comma, is no number. */
export function separatorHint(text: string): string | undefined {
  const separator = /^[+-]?\d+(?:\.\d+)?([,_' \u00a0\u202f])\d/.exec(text)?.[1];
  if (!separator) return undefined;
  if (separator === ",")
    return 'A comma (",") is not read in a number: write decimals with a point, and thousands without a separator.';
  return `Write the digits without ${separator.trim() ? `"${separator}"` : "a space"} between them.`;
}
