import fc from "fast-check";
import { expect, test } from "vitest";
import { expectOnlyConfigErrors } from "../../../tooling/testing/arbitrary-text.ts";
import { DataSize } from "./index.ts";

test("each accessor keeps fractions", () => {
  const size = DataSize.parse("0.5 TiB");
  expect([
    size.toTerabytes(),
    size.toGigabytes(),
    size.toMegabytes(),
    size.toKilobytes(),
    size.toBytes(),
  ]).toEqual([0.5, 512, 2 ** 19, 2 ** 29, 2 ** 39]);
});

test("a unit without B says why it is refused", () => {
  expect(() => DataSize.parse("2G")).toThrow("tools disagree");
});

test("its text parses back, whatever the default unit", () => {
  const bytes = fc.tuple(fc.bigInt(), fc.constantFrom(0n, 10n, 40n)).map(([a, b]) => a << b);
  fc.assert(
    fc.property(bytes, (amount) => DataSize.parse(new DataSize(amount).toJSON(), "GB").bytes === amount),
    { seed: 1 },
  );
});

test("arbitrary text throws nothing but a ConfigError", () => {
  expectOnlyConfigErrors([..."019.,-+ KMiBb", "bytes"], DataSize.parse);
});

test("zero is written in bytes, and a size cannot be changed", () => {
  const size = DataSize.parse("0GB");
  expect([`${size}`, Object.isFrozen(size)]).toEqual(["0B", true]);
});
