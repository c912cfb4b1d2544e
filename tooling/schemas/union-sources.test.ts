// A field takes its value from the same source, whether or not its schema is a union or a lazy one.
import { field, secret } from "propbind";
import { secret as zodSecret } from "propbind/zod";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { load, loadError } from "../testing/load.ts";

const x = (schema) => ("_zod" in schema ? z : v).object({ x: schema });
const own = (schema) => v.pipe(schema, field({ env: "OWN" }));
const quiet = (value) => ({ value: { x: value }, warnings: [] });

describe("NAME_FILE", () => {
  const files = { f: "hunter2" };
  const inside = [
    v.union([v.literal(""), secret()]),
    v.union([secret(), v.boolean()]),
    v.lazy(() => secret()),
  ];
  const around = [secret(v.union([v.boolean(), v.string()])), secret(v.lazy(() => v.string()))];
  const inZod = [z.literal("").or(zodSecret()), zodSecret(z.string().min(3).or(z.literal("")))];
  function revealed(schema, setting) {
    const { value, warnings } = load(x(schema), { files, ...setting });
    return [value.x.reveal(), ...warnings.map(({ code }) => code)];
  }

  test.for([...inside, ...around, ...inZod])("outranks a file, and serves a placeholder: %#", (schema) => {
    expect(revealed(schema, { env: { APP_X_FILE: "f" }, yaml: "app.x: ''" })).toEqual(["hunter2"]);
    expect(revealed(schema, { env: { PW_FILE: "f" }, yaml: "app.x: ${PW}" })).toEqual(["hunter2"]);
    expect(revealed(schema, { env: { APP_X_FILE: "f" }, argv: ["--app.x=flag"] })).toEqual(["flag"]);
    expect(revealed(schema, { env: { x_FILE: "f" }, prefix: "", variables: "named" })).toEqual(["hunter2"]);
  });

  test.for([...inside, ...around, ...inZod])("outranks a blank variable: %#", (schema) => {
    expect(revealed(schema, { env: { APP_X: "", APP_X_FILE: "f" } })).toEqual(["hunter2"]);
    expect(revealed(schema, { env: { APP_X: "" }, files: { ...files, ".env": "APP_X_FILE=f" } })).toEqual([
      "hunter2",
    ]);
  });

  test.for([secret(), ...inside, ...around])(
    "of a field's own variable is read, also over a null: %#",
    (schema) => {
      const env = { OWN_FILE: "f" };
      expect(revealed(own(schema), { env })).toEqual(["hunter2"]);
      expect(revealed(own(v.nullable(schema)), { env, yaml: "app.x: null" })).toEqual(["hunter2"]);
    },
  );

  test.for([...inside, ...around])("sets a map's entry: %#", (schema) => {
    const { value } = load(v.record(v.string(), schema), { env: { APP_K_FILE: "f" }, files });
    expect(Object.entries(value).map(([key, one]) => [key, one.reveal()])).toEqual([["k", "hunter2"]]);
  });

  test("beside its variable is refused by a secret inside, and gets a warning for one around", () => {
    const env = { APP_X: "text", APP_X_FILE: "f" };
    expect(loadError(x(inside[1]), { env, files }).problems).toMatchObject([{ code: "duplicate" }]);
    expect(revealed(around[0], { env })).toEqual(["text", "duplicate"]);
  });

  test("has content that no report shows, if no option takes it", () => {
    const schema = secret(v.union([v.boolean(), v.number()]));
    const error = loadError(x(schema), { env: { APP_X_FILE: "f" }, files });
    expect(error.problems).toMatchObject([{ code: "conversion", origin: { resource: "APP_X_FILE" } }]);
    expect(error.message + JSON.stringify(error.problems)).not.toContain("hunter2");
  });

  test("holds the JSON of a secret variant", () => {
    const schema = secret(v.variant("type", [v.object({ type: v.literal("pin"), pin: v.number() })]));
    const setting = { env: { APP_X_FILE: "f" }, files: { f: '{"type":"pin","pin":1}' } };
    expect(revealed(schema, setting)).toEqual([{ type: "pin", pin: 1 }]);
  });

  test("is a key where an option has a field of that name", () => {
    const schema = v.union([secret(), v.object({ file: v.string() })]);
    expect(load(x(schema), { env: { APP_X_FILE: "absent" } })).toEqual(quiet({ file: "absent" }));
  });

  test("opens a lazy section that no key leads to", () => {
    const schema = v.optional(v.lazy(() => v.object({ pin: own(secret()) })));
    expect(load(x(schema), { env: { OWN_FILE: "f" }, files }).value.x.pin.reveal()).toBe("hunter2");
  });
});

describe("a blank variable", () => {
  const env = { APP_X: "" };
  const ssl = z.object({ ca: z.string() });

  test.for([
    [z.boolean().or(ssl).optional(), { ca: "a" }],
    [z.literal("off").or(z.record(z.string(), z.number())), { a: 1 }],
    [z.preprocess((text) => (typeof text === "string" ? JSON.parse(text) : text), ssl), { ca: "a" }],
    [z.number().nullable().default(80), null],
    [ssl.nullable(), null],
  ])("leaves the file's value in effect: %#", ([schema, value]) => {
    expect(load(x(schema), { env, yaml: `app.x: ${JSON.stringify(value)}` })).toEqual(quiet(value));
  });

  test.for([
    [z.string(), ""],
    [z.literal(""), ""],
    [z.array(z.number()), []],
  ])("is the value of an option that takes it: %#", ([option, value]) => {
    expect(load(x(ssl.or(option)), { env, yaml: "app.x.ca: a" })).toEqual(quiet(value));
  });

  test("is no text under blankIsUnset", () => {
    const setting = { env, yaml: "app.x.ca: a", blankIsUnset: true };
    expect(load(x(z.string().or(ssl)), setting)).toEqual(quiet({ ca: "a" }));
  });

  test.for(["", "app.x: true"])("keeps the variables below it, over %j", (yaml) => {
    const setting = { env: { ...env, APP_X_CA: "variable" }, yaml };
    expect(load(x(z.boolean().or(ssl)), setting)).toEqual(quiet({ ca: "variable" }));
  });
});

test("the items that a variable's text shadows are no unknown keys", () => {
  const origin = z.boolean().or(z.array(z.string()));
  expect(load(x(origin), { env: { APP_X: "false" }, yaml: "app.x: [a, b]" })).toEqual(quiet(false));
});

test("a variable that only starts with the name of a deprecated union does not set it", () => {
  const timeout = v.pipe(
    v.optional(v.union([v.number(), v.literal("off")])),
    field({ deprecated: { replacement: "timeoutMs" } }),
  );
  const schema = v.object({ timeout, timeoutMs: v.number() });
  expect(load(schema, { env: { APP_TIMEOUT_MS: "5" } })).toEqual({ value: { timeoutMs: 5 }, warnings: [] });
  expect(load(schema, { env: { APP_TIMEOUT: "5" } }).warnings).toMatchObject([{ code: "deprecated" }]);
});

describe("a field's own variable, in a section for which a file has one value", () => {
  const section = v.object({ pin: own(secret()) });
  const cases = [
    [v.nullable(section), null],
    [v.union([v.boolean(), section]), false],
    [v.nullable(v.union([v.string(), section])), "off"],
  ];
  const settingFor = (value, more) => ({ yaml: `app.x: ${value}`, env: { OWN: "1" }, ...more });

  test.for(cases)("sets the field where only named variables bind: %#", ([schema, value]) => {
    for (const env of [{ OWN: "1" }, { OWN_FILE: "f" }]) {
      const loaded = load(x(schema), settingFor(value, { variables: "named", env, files: { f: "1" } }));
      expect([loaded.value.x.pin.reveal(), loaded.warnings]).toEqual(["1", []]);
    }
  });

  test.for(cases)("otherwise gets a warning: %#", ([schema, value]) => {
    const message = expect.stringMatching(/application\.yml:1:8.*OWN sets no field/);
    expect(load(x(schema), settingFor(value))).toMatchObject({
      value: { x: value },
      warnings: [{ code: "ignored-value", name: "app.x", message }],
    });
  });

  test.for(["all", "named"])("changes nothing if it is blank or outranked: %s", (variables) => {
    const [schema] = cases[1];
    for (const more of [{ env: { OWN: "" } }, { argv: ["--app.x=false"] }])
      expect(load(x(schema), settingFor(false, { variables, ...more }))).toEqual(quiet(false));
  });

  test.for(["all", "named"])("leaves an entry switched off: %s", (variables) => {
    const schema = v.record(v.string(), v.union([v.boolean(), section]));
    const { value, warnings } = load(x(schema), settingFor("{a: false, b: {}}", { variables }));
    expect([value.x.a, value.x.b.pin.reveal(), warnings]).toEqual([false, "1", []]);
  });
});
