// What the generated files and the configprops page say about an unset field is what a load gives.
import { Bindable, defineConfig, fromSchema, loadConfig, loadEnvironment } from "propbind";
import { configpropsHandler, generateEnvExample, generateMetadata } from "propbind/metadata";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { LIBRARIES, ZODS } from "./libraries.ts";

const NOTHING = { env: {}, argv: [], files: {} };
const { ArkType: _, ...WITH_WRAPPERS } = LIBRARIES;

async function expectAgreement(schema) {
  const app = defineConfig("app", schema);
  const { x } = loadConfig({ app }, NOTHING).app;
  const handler = configpropsHandler({ app }, { environment: loadEnvironment(NOTHING) });
  const page = await (await handler(new Request("http://localhost/"))).json();
  expect(page.properties.find(({ name }) => name === "app.x")?.value).toBe(x?.toString());
  expect(generateMetadata({ app }).properties.map(({ defaultValue }) => defaultValue)).toEqual([x]);
}

describe.for(Object.entries(WITH_WRAPPERS))("%s", ([, s]) => {
  const one = s.withDefault(s.number(), 1);

  test.for([
    ["a default", one],
    ["an optional around a default", s.optional(one)],
    ["a default around both", s.withDefault(s.optional(one), 2)],
  ])("%s", ([, x]) => expectAgreement(s.object({ x })));

  test("the fields of a section that defaults to null are required only in that section", () => {
    const tls = s.withDefault(s.nullable(s.object({ cert: s.string() })), null);
    const app = defineConfig("app", s.object({ tls }));
    expect(loadConfig({ app }, NOTHING).app).toEqual({ tls: null });
    expect(generateEnvExample({ app })).toContain("app.tls.cert (string); required in its section");
  });

  test("so are those of a definition that is optional as a whole", () => {
    const tls = defineConfig("tls", s.optional(s.object({ cert: s.string() })));
    expect(loadConfig({ tls }, NOTHING).tls).toBeUndefined();
    expect(generateEnvExample({ tls })).toContain("tls.cert (string); required in its section");
  });
});

test.for([
  ...Object.entries(LIBRARIES).map(([name, s]) => [name, s.object({ cert: s.string() })]),
  ["Bindable", Bindable.object({ cert: Bindable.field(Bindable.string, { required: true }) })],
])("a field that a load of %s misses is required", ([, schema]) => {
  const tls = defineConfig("tls", schema);
  expect(() => loadConfig({ tls }, NOTHING)).toThrow("tls.cert is missing");
  expect(generateEnvExample({ tls })).toContain("tls.cert (string); required\n");
});

describe.for(Object.entries(ZODS))("%s", ([, z]) => {
  test.for([
    ["a catch", z.number().catch(1)],
    ["a catch around an optional", z.number().optional().catch(1)],
    ["an optional around a catch", z.number().catch(1).optional()],
    ["an optional around a catch and a default", z.number().default(1).catch(2).optional()],
    ["a catch around a default", z.number().default(1).catch(2)],
  ])("%s", ([, x]) => expectAgreement(z.object({ x })));
});

test.for([
  ["a fallback around an optional", v.fallback(v.optional(v.number()), 1)],
  ["a fallback around a default", v.fallback(v.optional(v.number(), 1), 2)],
  ["an optional around a fallback", v.optional(v.fallback(v.number(), 1))],
])("%s in valibot", ([, x]) => expectAgreement(v.object({ x })));

test("a default that is stated around a hidden one is used", () => {
  const hidden = fromSchema(v.optional(v.optional(v.number(), 1)));
  const app = defineConfig("app", Bindable.object({ x: Bindable.field(hidden, { default: 2 }) }));
  expect(generateMetadata({ app }).properties[0].defaultValue).toBe(2);
});

test("a hidden default still patches a section that is set in part", () => {
  const pool = v.optional(v.object({ min: v.number(), max: v.number() }), { min: 1, max: 5 });
  const app = defineConfig("app", v.partial(v.object({ pool })));
  const config = loadConfig({ app }, { ...NOTHING, env: { APP_POOL_MAX: "9" } });
  expect(config.app).toEqual({ pool: { min: 1, max: 9 } });
});

test("Zod 4's default after a transform is a result, so only the schema's metadata can state its input", () => {
  const plain = z.string().transform(Number).default(3);
  const app = defineConfig("app", z.object({ plain, stated: plain.meta({ default: "3" }) }));
  expect(generateMetadata({ app }).properties.map((one) => one.defaultValue)).toEqual([undefined, "3"]);
});
