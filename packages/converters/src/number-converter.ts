import type { Converter, Grammar } from "./converter.ts";
import { exactNumber } from "./integer-converter.ts";
import { delocalize, type NumberOptions } from "./number-locale.ts";
import { numeral } from "./numerals.ts";
import { mismatch, refusal } from "./refusal.ts";

const grammar: Grammar = {
  expected: "a number",
  pattern: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  unquoted: "number",
};

/**
 * A decimal number, with an optional exponent.
 * @example numberConverter({ locale: "de-DE" }).convert("1.234,5") // 1234.5
 */
export function numberConverter({ locale }: NumberOptions = {}): Converter<number> {
  const plain = locale === undefined ? String : delocalize(locale);
  return {
    type: "number",
    grammar: locale ? undefined : grammar,
    convert(text) {
      const digits = numeral(plain(text));
      const number = Number(digits);
      // Most numbers are written as JavaScript would write them, and need no closer look.
      if (Math.abs(number) < 1e15 && String(number) === digits) return number;
      if (!grammar.pattern.test(digits)) throw mismatch(grammar, digits);
      if (digits.length > 15 && /^[+-]?\d+$/.test(digits)) return exactNumber(BigInt(digits));
      if (!Number.isFinite(number)) throw refusal("is too large for a number");
      return number;
    },
  };
}
