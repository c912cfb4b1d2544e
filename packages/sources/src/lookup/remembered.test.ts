import { expect, it, vi } from "vitest";
import { rememberedFor } from "./remembered.ts";

it("computes once for each object, also where the result is undefined", () => {
  const compute = vi.fn(({ name }) => name);
  const nameOf = rememberedFor(compute);
  const [named, unnamed] = [{ name: "a" }, {}];
  expect([named, unnamed, named, unnamed].map((one) => nameOf(one))).toEqual([
    "a",
    undefined,
    "a",
    undefined,
  ]);
  expect(compute).toHaveBeenCalledTimes(2);
});

it("keeps no result of a call that threw", () => {
  const read = rememberedFor(({ text }) => JSON.parse(text));
  const file = { text: "{" };
  expect(() => read(file)).toThrow(SyntaxError);
  file.text = "1";
  expect(read(file)).toBe(1);
});
