import { expect, test } from "vitest";
import { expectOnlyConfigErrors } from "../../../tooling/testing/arbitrary-text.ts";
import { bigintConverter, integerConverter, numberConverter } from "./index.ts";

test.for([
  ["de-DE", "1.234,5", 1234.5],
  ["de-DE", "-0,5", -0.5],
  ["en-US", "1,234,567.5", 1234567.5],
  ["en-IN", "12,34,567", 1234567],
  ["fr-FR", "1 234,5", 1234.5],
  ["de-CH", "1'234.5", 1234.5],
  ["es-ES", "1.234", 1234],
  ["sv-SE", "−1 234", -1234],
])("in %s, %s is %d", ([locale, text, number]) => {
  expect(numberConverter({ locale }).convert(text)).toBe(number);
});

test.for([
  ["de-DE", "1.5"],
  ["en-US", "1,5"],
  ["fr-FR", "1.5"],
  ["de-DE", "1,2,3"],
])("in %s, %s is refused", ([locale, text]) => {
  expect(() => numberConverter({ locale }).convert(text)).toThrow("must be a number");
});

test("an integer in a locale has groups and no fraction", () => {
  const { convert } = integerConverter({ locale: "de" });
  expect(convert("10.000")).toBe(10_000);
  expect(() => convert("1,5")).toThrow("whole number");
});

test("an unknown locale, and a number too large to hold, are refused", () => {
  expect(() => numberConverter({ locale: "not a tag" })).toThrow("is not a locale");
  expect(() => numberConverter().convert("1e999")).toThrow("too large");
  expect(() => bigintConverter().convert("1".repeat(5000))).toThrow("too long");
});

test("arbitrary text throws nothing but a ConfigError", () => {
  for (const { convert } of [
    numberConverter(),
    numberConverter({ locale: "de" }),
    integerConverter(),
    bigintConverter(),
  ]) {
    expectOnlyConfigErrors([..."019.,-+ ex#f"], convert);
  }
});
