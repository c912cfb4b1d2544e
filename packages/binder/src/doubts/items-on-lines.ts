import type { Doubt } from "./doubt.ts";

/** A block of lines is one text, and so is a YAML list whose dashes lack their space. */
export const itemsOnLines: Doubt = {
  code: "list-syntax",
  message: "is one text, so what stands on its lines makes one item",
  hint: "Separate the items with commas. In YAML, start each with a dash and a space.",
  applies({ type, place: { winner, children = [] } }) {
    if (type !== "list" || !winner) return false;
    if (children.some((item) => item.text?.includes("\n") && !item.text.startsWith("-----BEGIN")))
      return true;
    return children.length === 1 && winner.property.written === "lines";
  },
};
