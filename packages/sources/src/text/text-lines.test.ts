import { expect, it } from "vitest";
import { TextLines } from "./text-lines.ts";

const lines = new TextLines("ab\n\ncd\n", "a.yml");

it.each([
  [0, 1, 1],
  [2, 1, 3],
  [3, 2, 1],
  [5, 3, 2],
  [7, 4, 1],
])("puts the offset %i on line %i, in column %i", (offset, line, column) => {
  expect(lines.origin(offset)).toEqual({ resource: "a.yml", line, column });
});

it("gives the line that holds an offset, in any order of asking", () => {
  expect([5, 0, 3, 7].map((offset) => lines.lineAt(offset))).toEqual(["cd\n", "ab\n", "\n", ""]);
});
