import { expect, test } from "vitest";
import { enumConverter } from "./index.ts";

test("constants that differ in symbols are told apart", () => {
  expect(["c++", "C#", "C"].map(enumConverter(["c", "c#", "C++"]).convert)).toEqual(["C++", "c#", "c"]);
});

test("a number keeps its sign and its point", () => {
  for (const text of ["-15", "1.5"]) expect(() => enumConverter([15]).convert(text)).toThrow("must be 15");
});

test("a spelling that fits two constants is refused", () => {
  expect(() => enumConverter(["A_B", "AB"]).convert("a-b")).toThrow("spelled exactly");
});
