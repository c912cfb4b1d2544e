// Where a schema leaves the choice between a list, a map and one value, the highest source makes it.
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { load, loadError } from "../testing/load.ts";

const map = v.record(v.string(), v.string());
const list = v.array(v.string());
const listOrMap = [
  v.union([list, map]),
  z.record(z.string(), z.string()).or(z.array(z.string())),
  v.union([v.union([list, v.boolean()]), v.looseObject({})]),
  z.array(z.string()).or(z.record(z.string(), z.string())),
];

const x = (schema) => ("_zod" in schema ? z : v).object({ x: schema });
const quiet = (value) => ({ value: { x: value }, warnings: [] });
const over = (lower, higher) => ({
  files: {
    "application.yml": `app.x: ${JSON.stringify(lower)}`,
    "application-default.yml": `app.x: ${JSON.stringify(higher)}`,
  },
});

describe.for([{ 404: "a", 500: "b" }, { "10.0.0.1": "a" }])("the keys of %j", (keys) => {
  test.for(listOrMap)("are a map's, and no indices: %#", (schema) => {
    expect(load(x(schema), { yaml: `app.x: ${JSON.stringify(keys)}` })).toEqual(quiet(keys));
  });

  test.for([v.boolean(), v.string()])("outrank a lower file's one value: %#", (option) => {
    expect(load(x(v.union([option, map])), over(false, keys))).toEqual(quiet(keys));
  });
});

test.for([
  [v.union([v.boolean(), map]), "false"],
  [v.union([v.boolean(), v.object({ 404: v.string() })]), "false"],
  [v.union([list, map]), "off"],
  [v.nullable(map), "null"],
])("a number is a key in a variable and in brackets too: %#", ([schema, lower]) => {
  const yaml = `app.x: ${lower}`;
  expect(load(x(schema), { yaml, env: { APP_X_404: "a" } })).toEqual(quiet({ 404: "a" }));
  expect(load(x(schema), { yaml, argv: ["--app.x[404]=a"] })).toEqual(quiet({ 404: "a" }));
});

test("numbers from 0 are a map's keys where no option is a list", () => {
  const levels = { 0: "error", 1: "warn" };
  expect(load(x(v.union([v.boolean(), map])), over(false, levels))).toEqual(quiet(levels));
});

test("a number that is no field leaves a lower file's value in effect", () => {
  const schema = v.union([v.boolean(), v.object({ ca: v.string() })]);
  expect(load(x(schema), { yaml: "app.x: false", env: { APP_X_1: "a" } }).value).toEqual({ x: false });
});

describe.for(listOrMap)("beside a map, %#", (schema) => {
  test("numbers from 0 are indices", () => {
    for (const setting of [{ env: { APP_X_0: "a" } }, { argv: ["--app.x.0=a"] }])
      expect(load(x(schema), setting)).toEqual(quiet(["a"]));
  });

  test("one item does not patch a file's list", () => {
    for (const setting of [{ env: { APP_X_1: "c" } }, { argv: ["--app.x.1=c"] }]) {
      const { problems } = loadError(x(schema), { yaml: "app.x: [a, b]", ...setting });
      expect(problems).toMatchObject([{ code: "unbound-elements" }]);
    }
  });
});

describe.for([...listOrMap, v.unknown(), v.union([v.number(), v.unknown()])])(
  "a list and keys: %#",
  (schema) => {
    test.for([
      [["a", "b"], { k: "v" }],
      [["a", "b"], {}],
      [{ k: "v" }, ["a", "b"]],
    ])("%j are not merged", ([lower, higher]) => {
      expect(load(x(schema), over(lower, higher))).toEqual(quiet(higher));
    });

    test("are not merged if a variable has the keys", () => {
      expect(load(x(schema), { yaml: "app.x: [a, b]", env: { APP_X_K: "v" } })).toEqual(quiet({ k: "v" }));
    });
  },
);

test("an empty section over a list leaves an optional union unset", () => {
  const schema = v.optional(v.union([list, v.object({ k: v.string() })]));
  expect(load(x(schema), over(["a"], {})).value).toEqual({});
});

test("a source without any key does not choose an option of a union at the top", () => {
  const schema = v.union([v.object({ port: v.number() }), map]);
  expect(load(schema, { prefix: "", yaml: "port: 80" }).value).toEqual({ port: 80 });
});
