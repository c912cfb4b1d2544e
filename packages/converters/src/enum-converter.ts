import type { Converter } from "./converter.ts";
import { refusal } from "./refusal.ts";

type Constant = string | number | bigint | boolean;

/** What a word may also stand for. Spring reads `true` as the constant `ON`, since its YAML does the reverse. */
const SYNONYMS: Readonly<Record<string, readonly Constant[]>> = {
  true: ["on"],
  false: ["off"],
  on: [true],
  yes: [true],
  1: [true],
  off: [false],
  no: [false],
  0: [false],
};

/**
 * One of a few constants, in any spelling. `names` are further words for them, such as the
 * members of a numeric enum.
 * @example enumConverter(["READ_ONLY", "NONE"]).convert("read-only") // "READ_ONLY"
 */
export function enumConverter<const T extends Constant>(
  values: readonly T[],
  names: Readonly<Record<string, T>> = {},
): Converter<T> {
  const words = [...values.map((value): [string, T] => [String(value), value]), ...Object.entries(names)];
  return {
    type: "enum",
    values,
    names: Object.keys(names),
    convert(text) {
      const word = text.trim();
      const exact = values.find((value) => value === text || String(value) === word);
      if (exact !== undefined) return exact;
      for (const fold of [lowerCase, letters]) {
        const matches = new Set(
          words.filter(([name]) => fold(name) === fold(word)).map(([, value]) => value),
        );
        if (matches.size > 1) throw refusal(`must be spelled exactly as one of ${values.join(", ")}`);
        for (const match of matches) return match;
      }
      const synonyms = Object.hasOwn(SYNONYMS, lowerCase(word)) ? SYNONYMS[lowerCase(word)] : undefined;
      const synonym = values.find((value) =>
        synonyms?.includes(typeof value === "string" ? lowerCase(value) : value),
      );
      if (synonym !== undefined) return synonym;
      throw refusal(values.length === 1 ? `must be ${values[0]}` : `must be one of ${values.join(", ")}`);
    },
  };
}

const lowerCase = (text: string): string => text.toLowerCase();

/** Drops what separates words. Numbers keep their sign and point: `-1` is not `1`, nor `1.5` `15`. */
function letters(text: string): string {
  const number = /^[+-]?[\d.]+$/.test(text) ? Number(text) : Number.NaN;
  if (!Number.isNaN(number)) return text.replace(/^\+/, "");
  return text.toLowerCase().replace(/[\s_./:-]/g, "") || text;
}
