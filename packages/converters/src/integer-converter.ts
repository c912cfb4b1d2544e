import { parseWhole, WHOLE } from "./bigint-converter.ts";
import type { Converter } from "./converter.ts";
import { delocalize, type NumberOptions } from "./number-locale.ts";
import { refusal } from "./refusal.ts";

/** A whole number that JavaScript holds exactly. */
export function integerConverter({ locale }: NumberOptions = {}): Converter<number> {
  const plain = locale === undefined ? String : delocalize(locale);
  return {
    type: "integer",
    grammar: locale ? undefined : WHOLE,
    convert(text) {
      const digits = plain(text);
      const number = Number(digits);
      return Number.isSafeInteger(number) && String(number) === digits
        ? number
        : exactNumber(parseWhole(digits));
    },
  };
}

export function exactNumber(whole: bigint): number {
  const number = Number(whole);
  if (Number.isSafeInteger(number)) return number;
  throw refusal(
    `must be within ±${Number.MAX_SAFE_INTEGER}, beyond which a number loses digits`,
    "A bigint or a string field keeps them all.",
  );
}
