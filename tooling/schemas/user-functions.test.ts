// How often a load calls the user's own functions.
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { load, loadError } from "../testing/load.ts";

const LIBRARIES = {
  valibot: (step) => v.object({ x: v.union([v.pipe(v.number(), v.transform(step)), v.string()]) }),
  zod: (step) => z.object({ x: z.union([z.number().transform((value) => step(value)), z.string()]) }),
};

test.for(Object.entries(LIBRARIES))(
  "a good load calls the transform of a union's option once, with %s",
  ([, schemaWith]) => {
    const double = vi.fn((value) => value * 2);
    expect(load(schemaWith(double), { env: { APP_X: "4" } }).value).toEqual({ x: 8 });
    expect(double).toHaveBeenCalledTimes(1);
  },
);

test.for(Object.entries(LIBRARIES))(
  "an option whose transform throws still loses to the next, with %s",
  ([, schemaWith]) => {
    const refuse = () => {
      throw new Error("not this one");
    };
    expect(load(schemaWith(refuse), { env: { APP_X: "4" } })).toEqual({ value: { x: "4" }, warnings: [] });
  },
);

test.for([
  ["text", z.string(), "a", "a", 1],
  ["a number", z.number(), "4", 4, 2],
  ["a list", z.array(z.number()), "4,5", [4, 5], 2],
])(
  "a preprocess that passes on %s is probed only if its text could be converted",
  ([, out, text, value, calls]) => {
    const same = vi.fn((input) => input);
    expect(load(z.object({ x: z.preprocess(same, out) }), { env: { APP_X: text } }).value).toEqual({
      x: value,
    });
    expect(same).toHaveBeenCalledTimes(calls);
  },
);

test("a preprocess that needs text is blamed for the value, not for the number that it was tried with", () => {
  const schema = z.object({ x: z.preprocess((text) => Number(text.trim()), z.number().max(3, "too high")) });
  expect(loadError(schema, { env: { APP_X: "5" } }).problems).toMatchObject([{ message: "too high" }]);
});
