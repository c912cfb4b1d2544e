import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { defineConfig, duration, secret } from "propbind";
import { field as zodField } from "propbind/zod";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { problemsOf } from "../testing/failure.ts";
import { load, loadError } from "../testing/load.ts";

test("a schema in valibot's toStandardJsonSchema binds as it does alone", () => {
  const fields = v.object({ maxWait: duration({ unit: "s" }), pin: secret(), id: v.bigint() });
  const schema = toStandardJsonSchema(v.pipe(fields, v.description("A section")));
  const { maxWait, pin, id } = load(schema, { yaml: "app: {max-wait: 5, pin: 01, id: 2}" }).value;
  expect([`${maxWait}`, pin.reveal(), id]).toEqual(["5s", "01", 2n]);
});

const validate = (value) => ({ value });
const failing = () => {
  throw new Error("a Date has none");
};

test.for([
  ["no validate", { "~standard": { vendor: "other", jsonSchema: { input: () => ({}) } } }, "schema itself"],
  ["no JSON Schema", { "~standard": { vendor: "other", validate } }, "valibot or Zod"],
  [
    "a JSON Schema that fails",
    { "~standard": { vendor: "other", validate, jsonSchema: { input: failing } } },
    "validators",
  ],
  ["no Standard Schema, as in Zod 3.23", { _def: {}, parse() {} }, "3.24"],
  ["only a class", class {}, "fromClass"],
])("defineConfig refuses what has %s, and says what to do", ([, schema, advice]) => {
  expect(problemsOf(() => defineConfig("app", schema))).toMatchObject([
    { code: "schema", name: "app", hint: expect.stringContaining(advice) },
  ]);
});

test("a field that is undefined is refused by its name", () => {
  expect(problemsOf(() => defineConfig("app", v.object({ pool: undefined })))).toMatchObject([
    { code: "schema", name: expect.stringContaining("pool") },
  ]);
});

test("a library that validates with a promise is refused, and its rejection goes no further", () => {
  const jsonSchema = { input: () => ({ type: "object", properties: { a: { type: "string" } } }) };
  const validate = () => Promise.reject(new Error("hunter2"));
  const { message } = loadError(
    { "~standard": { vendor: "other", validate, jsonSchema } },
    { yaml: "app.a: b" },
  );
  expect(message).toContain("binding is synchronous");
  expect(message).not.toContain("hunter2");
});

test.for([
  ["a field", v.object({ a: z.string() })],
  ["a step of a pipe", v.object({ a: v.pipe(v.string(), z.string()) })],
])("a Zod schema as %s of valibot's is refused by its name", ([, schema]) => {
  expect(problemsOf(() => defineConfig("app", schema))).toMatchObject([
    { name: "app.a", message: expect.stringMatching(/zod/i) },
  ]);
});

test("the field of propbind/zod refuses a schema of valibot", () => {
  expect(() => zodField(v.string(), { env: "A" })).toThrow(/valibot/);
});
