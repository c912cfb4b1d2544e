import fc from "fast-check";
import { expect, test } from "vitest";
import { expectOnlyConfigErrors } from "../../../tooling/testing/arbitrary-text.ts";
import { Period } from "./index.ts";

test("units may be words", () => {
  const period = Period.parse("1 year 6 months 2 weeks");
  expect([`${period}`, period.toTotalMonths()]).toEqual(["1y6m14d", 18]);
});

test("its text parses back, whatever the default unit", () => {
  const part = fc.oneof(fc.constant(0), fc.integer());
  const property = fc.property(part, part, part, (...parts) => {
    expect(Period.parse(new Period(...parts).toJSON(), "y")).toEqual(new Period(...parts));
  });
  fc.assert(property, { seed: 1 });
});

test("arbitrary text throws nothing but a ConfigError", () => {
  expectOnlyConfigErrors([..."019-+ Pymwd"], Period.parse);
});

test("weeks whose days a number cannot hold are refused", () => {
  expect(() => Period.parse(`${Number.MAX_SAFE_INTEGER}w`)).toThrow("too long for a period");
});

test("a period cannot be changed", () => expect(Object.isFrozen(Period.parse("1d"))).toBe(true));
