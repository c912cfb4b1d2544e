import { field } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { loadError } from "../../../../../tooling/testing/load.ts";

const problemOf = (x, setting) => loadError(v.object({ x }), setting).problems[0];

test("a variable of the shell's is advised if the field names it", () => {
  expect(problemOf(v.pipe(v.string(), field({ env: "USER" }))).message).toContain("USER in the environment");
});

test("a placeholder without a value names the key that holds it, if that is another", () => {
  expect(problemOf(v.string(), { yaml: "app.x: ${a}\na: ${NOPE}" }).message).toContain(
    "(reached through a, application.yml:2:4)",
  );
});

test("a default in the shell's form, outside .env, is told of the colon", () => {
  expect(problemOf(v.string(), { yaml: "app.x: ${HOST-localhost}" }).hint).toContain("follows a colon");
});

test("a misspelt flag is answered with the key, and not with a variable", () => {
  const { problems } = loadError(v.object({ host: v.string() }), { argv: ["--app.hots=a"] });
  expect(problems[0].suggestion).toBe("app.host");
});

test.for([
  ["app.x: []", "app.x: []", v.pipe(v.array(v.string()), v.nonEmpty())],
  ["app.x: {}", "app.x: {}", v.pipe(v.record(v.string(), v.string()), v.minEntries(1))],
  ['app.x: "a\\nb"', 'app.x: "a...', v.number()],
  ["app: {y: {hunter: [1]}, x: a}", "app: {..., x: a", v.number()],
  ["app: {y: hunter, x: [1, a]}", "app: {..., a", v.array(v.number())],
])("the frame of %s is %s", ([yaml, text, x]) => {
  expect(problemOf(x, { yaml, unknownKeys: "ignore" }).frame.text).toBe(text);
});
