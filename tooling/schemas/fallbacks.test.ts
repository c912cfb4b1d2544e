// A bad value gets what the schema library alone would give it, and the configprops page shows the same.
import { defineConfig, field, loadConfig, loadEnvironment, secret } from "propbind";
import { configpropsHandler } from "propbind/metadata";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { load } from "../testing/load.ts";
import { ZODS } from "./libraries.ts";

const TYPO = { env: { APP_X: "flase" } };

async function pageOf(app, environment) {
  const response = await configpropsHandler({ app }, { environment })(new Request("http://localhost/"));
  return response.json();
}

async function expectFallback(schema, fallback) {
  const app = defineConfig("app", schema);
  const environment = loadEnvironment({ ...TYPO, argv: [], files: {} });
  const page = await pageOf(app, environment);
  expect(loadConfig({ app }, { environment }).app.x).toBe(fallback);
  expect(page.properties).toMatchObject([{ name: "app.x", value: String(fallback) }]);
}

describe.for(Object.entries(ZODS))("%s", ([, z]) => {
  test.for([
    ["around a default", z.boolean().default(true).catch(false), false],
    ["inside a default", z.boolean().catch(false).default(true), false],
    ["around a number's default", z.number().default(1).catch(2), 2],
    ["inside another", z.number().catch(1).catch(2), 1],
    ["around a union", z.union([z.number(), z.boolean()]).catch(2), 2],
    ["around a coerced boolean's default", z.coerce.boolean().default(true).catch(false), false],
    ["around a union with a coerced boolean", z.union([z.number(), z.coerce.boolean()]).catch(2), 2],
    ["of null for a coerced boolean", z.coerce.boolean().nullable().catch(null), null],
  ])("a catch %s", ([, x, fallback]) => expectFallback(z.object({ x }), fallback));

  test("a catch takes a variable's text for a section", () => {
    const x = z.object({ size: z.number() }).optional().catch({ size: 1 });
    expect(load(z.object({ x }), TYPO).value).toEqual({ x: { size: 1 } });
  });

  test("a catch of undefined unsets a coerced boolean", () => {
    expect(
      load(z.object({ x: z.coerce.boolean().optional().catch(undefined) }), TYPO).value.x,
    ).toBeUndefined();
  });
});

describe("valibot", () => {
  const negated = v.pipe(
    v.boolean(),
    v.transform((isOn) => !isOn),
  );

  test.for([
    ["around a default", v.fallback(v.optional(v.boolean(), true), false), false],
    ["inside a default", v.optional(v.fallback(v.boolean(), false), true), false],
    ["inside a number's default", v.optional(v.fallback(v.number(), 2), 1), 2],
    ["around a transform", v.fallback(negated, false), false],
  ])("a fallback %s", ([, x, fallback]) => expectFallback(v.object({ x }), fallback));

  test("a union's fallback is masked by the option that it is for, and not by the one that failed", async () => {
    const login = v.object({ code: v.pipe(v.string(), field({ sensitive: true })) });
    const x = v.fallback(v.union([v.number(), login]), { code: "1234" });
    const environment = loadEnvironment({ ...TYPO, argv: [], files: {} });
    const page = await pageOf(defineConfig("app", v.object({ x })), environment);
    expect(page.properties).toMatchObject([{ name: "app.x.code", value: "******" }]);
  });

  test("a fallback takes a variable's text for a section, and what is around it still runs", () => {
    const x = secret(v.fallback(v.object({ size: v.number() }), { size: 1 }));
    expect(load(v.object({ x }), TYPO).value.x.reveal()).toEqual({ size: 1 });
  });
});
