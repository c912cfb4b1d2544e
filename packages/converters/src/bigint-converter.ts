import type { Converter, Grammar } from "./converter.ts";
import { numeral } from "./numerals.ts";
import { mismatch } from "./refusal.ts";

export const WHOLE: Grammar = {
  expected: "a whole number",
  pattern: /^(?:[+-]?\d+|(-?)(?:0x|#)([\da-f]+))$/i,
  unquoted: "integer",
};

/** A whole number of any size: decimal, or hexadecimal after `0x` or `#`. A leading zero is not octal. */
export function bigintConverter(): Converter<bigint> {
  return { type: "bigint", grammar: WHOLE, convert: parseWhole };
}

export function parseWhole(text: string): bigint {
  const [digits, minus, hex] = WHOLE.pattern.exec(numeral(text)) ?? [];
  if (!digits) throw mismatch(WHOLE, text);
  return hex ? BigInt(`0x${hex}`) * (minus ? -1n : 1n) : BigInt(digits);
}
