import type { Converter, Grammar } from "./converter.ts";
import { mismatch } from "./refusal.ts";

const TRUE = ["true", "on", "yes", "1"];
const FALSE = ["false", "off", "no", "0"];

const grammar: Grammar = {
  expected: "true or false (or on/off, yes/no, 1/0)",
  pattern: new RegExp(`^(?:(${TRUE.join("|")})|${FALSE.join("|")})$`, "i"),
  unquoted: "boolean",
};

/** `true`, `on`, `yes` or `1`, and their opposites, in any case. */
export function booleanConverter(): Converter<boolean> {
  return {
    type: "boolean",
    grammar,
    convert(text) {
      // Not by the pattern, which a start would have to compile.
      const word = text.trim().toLowerCase();
      if (TRUE.includes(word)) return true;
      if (FALSE.includes(word)) return false;
      throw mismatch(grammar, text);
    },
  };
}
