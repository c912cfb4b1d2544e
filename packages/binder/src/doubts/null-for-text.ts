import type { Doubt } from "./doubt.ts";

/** `region: null` is meant to leave the default, while `region:` may be meant as empty text. */
export const nullForText: Doubt = {
  code: "null-value",
  message: "is null, which a text field reads as empty text",
  hint: "Remove the key, make the field nullable, or pass the option blankIsUnset.",
  applies({ type, place: { winner, value, shape } }) {
    if (winner?.property.empty !== "null" || type !== "string" || value === null || shape.sensitive)
      return false;
    return winner.property.written === "null" || winner.property.origin.line === undefined;
  },
};
