import type { Doubt } from "./doubts.ts";

/** A list that was written as one text, in another syntax than commas or JSON. */
export const LIST_DOUBTS: readonly Doubt[] = [
  // `[a, b]`, `['a']` and `(a, b)` are lists in other languages, but not in JSON.
  {
    code: "list-syntax",
    message: "is split at its commas, so the brackets around it are part of its items",
    hint: 'Write the items without brackets, or as JSON: ["a", "b"].',
    types: ["list"],
    applies({ text, place }) {
      const list = text.trim();
      if (!/^(?:\[.*\]|\(.*\)|\{.*\})$/s.test(list)) return false;
      const [first, second] = place.children ?? [];
      // Each item was JSON, as when a flag is given once for each.
      if (first?.children && !first.winner) return false;
      if (/^.\s*\\?["'“‘]/.test(list)) return true;
      // `[::1],[::2]` has brackets around each item, and `[::1]` or `[a-z]` alone is an address or a pattern.
      if (second) return !/[\])}]/.test(first?.text ?? "");
      return (
        /^\[[^[\]\\^]*\]$/.test(list) &&
        !/^\[(?:[\da-f.]*:[\da-f.]*:[\da-f.:]*(?:%\w+)?|(?:\w-\w)+[^\w\s]*)\]$/i.test(list)
      );
    },
  },
  // A comma at the end, or two in a row, often comes from a template that left a value out.
  {
    code: "list-syntax",
    message: "has an empty item",
    hint: "Remove the extra comma.",
    types: ["list"],
    applies: ({ place }) => place.children?.some(({ text }) => text === ""),
  },
  // A block of lines is one text, and so is a YAML list whose dashes lack their space.
  {
    code: "list-syntax",
    message: "is one text, so what stands on its lines makes one item",
    hint: "Separate the items with commas. In YAML, start each with a dash and a space.",
    types: ["list"],
    applies({ place: { winner, children = [] } }) {
      const hasLineEnd = children.some(({ text }) => text?.includes("\n") && !text.startsWith("-----BEGIN"));
      return hasLineEnd || (children.length === 1 && winner?.property.written === "lines");
    },
  },
];
