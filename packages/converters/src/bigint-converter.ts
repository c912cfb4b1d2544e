import type { Converter } from "./converter.ts";
import { numeral, refusal, separatorHint } from "./refusal.ts";

/** A whole number of any size: decimal, or hexadecimal after `0x` or `#`. A leading zero is not octal. */
export function bigintConverter(): Converter<bigint> {
  return { type: "bigint", convert: parseWhole };
}

export function parseWhole(text: string): bigint {
  const digits = numeral(text);
  if (/^[+-]?\d+$/.test(digits)) return BigInt(digits);
  const [, minus, hex] = /^(-?)(?:0x|#)([\da-f]+)$/i.exec(digits) ?? [];
  if (!hex) throw refusal("must be a whole number", separatorHint(digits));
  return BigInt(`0x${hex}`) * (minus ? -1n : 1n);
}
