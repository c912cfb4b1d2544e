import fc from "fast-check";
import { expect, test } from "vitest";
import { expectOnlyConfigErrors } from "../../../tooling/testing/arbitrary-text.ts";
import { Duration } from "./index.ts";

test("each accessor keeps fractions", () => {
  const time = Duration.parse("1h 30 min");
  expect([time.toDays(), time.toHours(), time.toMinutes(), time.toSeconds()]).toEqual([
    0.0625, 1.5, 90, 5400,
  ]);
  expect([time.toMillis(), time.toMicros(), time.toNanos(), JSON.stringify(time)]).toEqual([
    5.4e6,
    5.4e9,
    5.4e12,
    '"90m"',
  ]);
});

test.for(["5m5m", "30s1h", "1,5s", "1h30", "3 months"])("%s is refused", (text) => {
  expect(() => Duration.parse(text)).toThrow("must be a duration");
});

test("its text parses back, whatever the default unit", () => {
  const nanos = fc
    .tuple(fc.bigInt(), fc.constantFrom(1n, 10n ** 6n, 36n * 10n ** 11n))
    .map(([a, b]) => a * b);
  fc.assert(
    fc.property(nanos, (amount) => Duration.parse(new Duration(amount).toJSON(), "d").nanos === amount),
    { seed: 1 },
  );
});

test("arbitrary text throws nothing but a ConfigError", () => {
  expectOnlyConfigErrors([..."019.,-+ PTDHMSmsµw", "constructor"], Duration.parse);
});

test("zero is written in seconds", () => expect(`${Duration.parse("0d")}`).toBe("0s"));
