// Schemas that do more than state a type. Where both libraries can say a thing, both are tried.
import { field, Secret, secret, url } from "propbind";
import { field as zodField } from "propbind/zod";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as z3 from "zod/v3";
import { load, loadError } from "../testing/load.ts";

const x = (schema) => v.object({ x: schema });
const zx = (schema) => z.object({ x: schema });
const own = (schema) => v.pipe(schema, field({ env: "OWN" }));
const zodOwn = (schema) => zodField(schema, { env: "OWN" });
const quiet = (value) => ({ value, warnings: [] });

describe("what the first release loaded", () => {
  test("--no-cache sets a field noCache alone", () => {
    const schema = v.object({ cache: v.optional(v.boolean()), noCache: v.optional(v.boolean()) });
    expect(load(schema, { argv: ["--app.no-cache"] })).toEqual(quiet({ noCache: true }));
    expect(load(schema, { argv: ["--app.cache", "--app.no-cache"] }).value).toEqual({
      cache: true,
      noCache: true,
    });
    expect(load(schema, { argv: ["--no-app.cache"] }).value).toEqual({ cache: false });
  });

  const section = z.object({ on: z.boolean(), n: z.number() });
  test.each([
    [z.preprocess(Boolean, z.boolean()), "false", false],
    [z.preprocess((raw) => raw === "true", z.boolean()), "true", true],
    [z.preprocess((raw) => raw === "false", z.boolean()), "false", true],
    [z.preprocess((raw) => ({ ...raw, on: !!raw.on }), section), "{ on: false, n: 1 }", { on: false, n: 1 }],
    [
      z.preprocess(
        (raw) => raw,
        z.preprocess((raw) => raw, z.instanceof(Secret)),
      ),
      "a",
      new Secret("a"),
    ],
    [
      z.preprocess(
        (raw) => raw,
        z.preprocess((raw) => raw, z.array(z.number())),
      ),
      "1,2",
      [1, 2],
    ],
    [z.preprocess(Boolean, z.boolean().transform(String)), "false", "false"],
    [z.preprocess((raw) => (raw ? "on" : "off"), z.enum(["on", "off"])), "false", "off"],
    [z.preprocess(String, z.string()), "false", "false"],
    [z.null(), '""', null],
    [z.unknown().pipe(z.coerce.number()), '""', 0],
    [z.unknown().pipe(z.coerce.number()).default(80), '""', 80],
    [z.literal("auto").or(z.unknown().pipe(z.coerce.number())), '""', 0],
    [z.literal("auto").or(z.unknown().pipe(z.coerce.number())).default(80), '""', 80],
    [z.literal("auto").or(z.unknown().pipe(z.coerce.number())).catch(80), '""', 80],
  ])("schema %# reads %2$s", (schema, text, value) => {
    expect(load(zx(schema), { yaml: `app.x: ${text}` })).toEqual(quiet({ x: value }));
  });

  test("a URL takes a service link that nothing else replaces, and any fragment", () => {
    const env = { APP_PORT: "tcp://10.0.0.5:6379" };
    const portOf = (schema, yaml) => String(load(v.object({ port: schema }), { env, yaml }).value.port);
    expect([
      portOf(url()),
      portOf(url(), "app.port: tcp://a:1"),
      portOf(v.optional(url(), "tcp://b:1")),
    ]).toEqual([env.APP_PORT, "tcp://a:1", "tcp://b:1"]);
    const page = (text) => load(x(url()), { env: { APP_X: text } });
    expect(page("http://localhost:3000#a@b")).toEqual(quiet({ x: new URL("http://localhost:3000#a@b") }));
    expect(page("http://ada:12#ab@db").warnings).toMatchObject([{ code: "two-readings" }]);
  });

  test("a transform may undo a PEM's escapes itself", () => {
    const schema = x(
      v.pipe(
        v.string(),
        v.transform((pem) => JSON.parse(`"${pem}"`)),
      ),
    );
    const env = { APP_X: String.raw`-----BEGIN KEY-----\nAAAA` };
    const ofSection = v.pipe(
      x(v.string()),
      v.transform((section) => ({ x: JSON.parse(`"${section.x}"`) })),
    );
    for (const one of [schema, ofSection])
      expect(load(one, { env }).value).toEqual({ x: "-----BEGIN KEY-----\nAAAA" });
  });
});

const tree = v.object({ a: v.optional(own(v.string())), next: v.optional(v.lazy(() => tree)) });
const makeTree = () => v.object({ a: v.optional(own(v.string())), next: v.optional(v.lazy(makeTree)) });

test.each([
  [x(v.lazy(() => own(v.string()))), "b"],
  [x(v.lazy(() => v.object({ a: v.optional(own(v.string()), "dev") }))), { a: "b" }],
  [
    x(v.optional(v.lazy(() => v.object({ inner: v.lazy(() => v.object({ a: own(v.string()) })) })))),
    { inner: { a: "b" } },
  ],
  [
    x(
      v.optional(v.variant("t", [v.object({ t: v.literal("a") }), v.object({ t: own(v.literal("b")) })]), {
        t: "a",
      }),
    ),
    { t: "b" },
  ],
  [x(tree), { a: "b" }],
  [x(v.lazy(makeTree)), { a: "b" }],
  [x(v.optional(v.union([v.number(), own(v.string())]), 1)), "b"],
  [x(v.optional(v.union([v.literal("a"), own(v.literal("b"))]), "a")), "b"],
  [x(v.intersect([v.object({ a: v.string() }), v.object({ a: own(v.string()) })])), { a: "b" }],
  [zx(z.union([z.number(), zodOwn(z.string())]).default(1)), "b"],
  [zx(z.intersection(z.string(), zodOwn(z.string()))), "b"],
  [zx(z.lazy(() => z.object({ a: zodOwn(z.string().default("dev")) }))), { a: "b" }],
])("a field's own variable is found in schema %#", (schema, value) => {
  expect(load(schema, { env: { OWN: "b" } })).toEqual(quiet({ x: value }));
});

test("a v.lazy that reads its input is refused by name", () => {
  const schema = x(v.lazy((input) => (input.type ? v.string() : v.number())));
  expect(loadError(schema).problems).toMatchObject([{ code: "schema", name: "app.x" }]);
});

const tagged = (lib) => [
  lib.object({ type: lib.literal("a"), one: lib.number() }),
  lib.object({ type: lib.literal("b"), two: lib.number() }),
];

test.each([
  x(v.union(tagged(v))),
  zx(z.union(tagged(z))),
  z3.object({ x: z3.union(tagged(z3)) }),
  x(v.union([v.string(), ...tagged(v)])),
  zx(z.union([z.string(), ...tagged(z)])),
])("plain union %# of tagged objects names the field that is missing", (schema) => {
  expect(loadError(schema, { yaml: "app.x.type: b" }).problems).toMatchObject([
    { code: "missing", name: "app.x.two" },
  ]);
  expect(loadError(schema).problems).toMatchObject([{ code: "missing", name: "app.x" }]);
});

test("only the option that wins gives its deprecation warning", () => {
  const old = v.object({ host: v.pipe(v.string(), field({ deprecated: {} })), legacy: v.boolean() });
  const schema = x(v.union([old, v.object({ host: v.string(), port: v.number() })]));
  expect(load(schema, { yaml: "app.x: {host: h, port: 1}" }).warnings).toEqual([]);
  expect(load(schema, { yaml: "app.x: {host: h, legacy: true}" }).warnings).toMatchObject([
    { code: "deprecated" },
  ]);
});

test("overrides keep what a Secret holds, and the keys of a record", () => {
  const pin = (schema, value) =>
    load(x(secret(schema)), { overrides: { it: { x: new Secret(value) } } }).value.x.reveal();
  expect(pin(v.array(v.string()), ["a,b", " ${c}"])).toEqual(["a,b", " ${c}"]);
  expect(pin(v.object({ user: v.string() }), { user: "ada" })).toEqual({ user: "ada" });
  const it = { ".js": "a", "/api/*": "b", "example.org": "c" };
  for (const prefix of ["app", "my.app", ""])
    expect(load(v.record(v.string(), v.string()), { prefix, overrides: { it } }).value).toEqual(it);
});

describe("Zod", () => {
  test.each([
    [zx(z.string({ error: "Ask Ada" })), {}],
    [zx(z.enum(["a"], { error: "Ask Ada" }).optional()), { APP_X: "b" }],
    [z3.object({ x: z3.string({ required_error: "Ask Ada" }) }), {}],
    [x(v.picklist(["a"], "Ask Ada")), { APP_X: "b" }],
  ])("schema %# keeps its own message", (schema, env) => {
    expect(loadError(schema, { env }).message).toContain("Ask Ada");
  });

  test.each([
    [z.string().optional().pipe(z.coerce.boolean()), "false", false, 0],
    [z.string().pipe(z.coerce.boolean()), "yes", true, 0],
    [z.string().pipe(z.coerce.boolean()), "flase", true, 1],
    [z.enum(["true", "false"]).pipe(z.coerce.boolean()), "false", true, 1],
    [z.union([z.string(), z.boolean()]).pipe(z.coerce.boolean()), "false", false, 0],
    [z.preprocess((raw) => raw, z.coerce.boolean()), "flase", true, 1],
    [z.coerce.boolean().catch(false), "flase", false, 0],
  ])("coerced boolean %# is right, or warns", (schema, text, value, count) => {
    const result = load(zx(schema), { env: { APP_X: text } });
    expect([result.value.x, result.warnings.length]).toEqual([value, count]);
  });

  const refuse = () => {
    throw new Error("Ask Ada");
  };
  test.each([
    z.string().pipe(z.coerce.boolean()).transform(refuse),
    z.string().pipe(z.coerce.boolean()).refine(refuse),
    z.preprocess((raw) => raw, z.coerce.boolean()).transform(refuse),
  ])("coerced boolean %# has what its schema throws in the report", (schema) => {
    expect(loadError(zx(schema), { env: { APP_X: "flase" } }).problems).toMatchObject([
      { code: "validation", name: "app.x", message: "Ask Ada" },
    ]);
  });

  test("a loose record lets other keys pass", () => {
    for (const key of [z.string().regex(/^n/), z.enum(["n"])])
      expect(load(zx(z.looseRecord(key, z.number())), { yaml: "app.x: {n: 1, other: a}" })).toEqual(
        quiet({ x: { n: 1, other: "a" } }),
      );
  });
});
