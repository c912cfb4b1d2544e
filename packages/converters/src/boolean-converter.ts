import type { Converter } from "./converter.ts";
import { refusal } from "./refusal.ts";

/** `true`, `on`, `yes` or `1`, and their opposites, in any case. */
export function booleanConverter(): Converter<boolean> {
  return {
    type: "boolean",
    convert(text) {
      const word = text.trim().toLowerCase();
      if (word === "true" || word === "on" || word === "yes" || word === "1") return true;
      if (word === "false" || word === "off" || word === "no" || word === "0") return false;
      throw refusal("must be true or false (or on/off, yes/no, 1/0)");
    },
  };
}
