// Unions as teams write them for their variables.
import { type } from "arktype";
import { defineConfig, field, loadConfig } from "propbind";
import * as zodSchemas from "propbind/zod";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { problemsOf } from "../testing/failure.ts";

const bind = (prefix, schema, env = {}) =>
  loadConfig({ it: defineConfig(prefix, schema) }, { env, argv: [], files: {} }).it;

const disk = z.object({ driver: z.literal("disk").default("disk"), folder: z.string().default("/data") });
const bucket = z.object({ driver: z.literal("s3"), bucket: z.string() });

test.for(["", "store"])("a union at the prefix %j gets its defaults if nothing is set", (prefix) => {
  expect(bind(prefix, z.discriminatedUnion("driver", [bucket, disk]))).toEqual({
    driver: "disk",
    folder: "/data",
  });
});

test("a union at the empty prefix is validated if nothing is set", () => {
  const either = v.union([v.object({ DB_URL: v.string() }), v.object({ DB_HOST: v.string() })]);
  expect(problemsOf(() => bind("", either))).toMatchObject([{ code: "validation" }]);
  const store = z.preprocess(
    (all) => ({ driver: "disk", ...all }),
    z.discriminatedUnion("driver", [bucket, disk]),
  );
  expect(bind("", store)).toEqual({ driver: "disk", folder: "/data" });
});

test.for([
  z.object({ hook: z.url().optional().or(z.literal("")) }),
  v.object({ hook: v.union([v.pipe(v.string(), v.url()), v.literal("")]) }),
])("blank text binds where the schema has it as a constant", (schema) => {
  expect(bind("app", schema, { APP_HOOK: "" })).toEqual({ hook: "" });
});

const db = z.object({ url: zodSchemas.field(z.string(), { env: "DATABASE_URL" }) });

test.for([
  z.object({ db: z.preprocess((section) => section, db).optional() }),
  z.object({ db: z.union([z.literal(false), db]).optional() }),
  v.object({
    db: v.optional(
      v.union([v.literal(false), v.object({ url: v.pipe(v.string(), field({ env: "DATABASE_URL" })) })]),
    ),
  }),
])("a field's own variable alone sets a section in a union or a preprocess", (schema) => {
  expect(bind("app", schema, { DATABASE_URL: "db" })).toEqual({ db: { url: "db" } });
  expect(bind("app", schema)).toEqual({});
});

test("a key that valibot wants although its value may be undefined is reported as missing", () => {
  const schema = v.object({ proxy: v.nullable(v.optional(v.string())) });
  expect(problemsOf(() => bind("app", schema))).toMatchObject([{ code: "missing", name: "app.proxy" }]);
});

test("a bad value inside a section's default is not taken for a missing one", () => {
  const pool = v.object({ size: v.optional(v.pipe(v.number(), v.minValue(5))) });
  const schema = v.object({ pool: v.optional(pool, { size: 1 }) });
  expect(problemsOf(() => bind("app", schema))).toMatchObject([
    { code: "validation", name: "app.pool.size" },
  ]);
});

test("a variant without its tag blames no variable that is set", () => {
  const storage = z.discriminatedUnion("STORAGE", [
    z.object({ STORAGE: z.literal("disk") }),
    z.object({ STORAGE: z.literal("s3"), BUCKET: z.string() }),
  ]);
  const schema = z.object({ PORT: z.number() }).and(storage);
  expect(problemsOf(() => bind("", schema, { PORT: "80" }))).toMatchObject([
    { code: "missing", name: "storage" },
  ]);
  expect(bind("", storage.optional(), { BUCKET: "other" })).toBeUndefined();
});

test("a stringbool takes a flag and its negation, and reads its own words", () => {
  const it = defineConfig("", z.object({ cache: z.stringbool().default(true), debug: z.stringbool() }));
  const load = (...argv) => loadConfig({ it }, { env: {}, argv, files: {} }).it;
  expect(load("--no-cache", "--debug")).toEqual({ cache: false, debug: true });
  expect(bind("", z.object({ on: z.stringbool({ falsy: [""] }) }), { ON: "" })).toEqual({ on: false });
  expect(load("--debug=enabled")).toEqual({ cache: true, debug: true });
});

test("ArkType's boolean comes before its string", () => {
  const schema = type({ tls: "boolean | string" });
  expect(["false", "require"].map((TLS) => bind("", schema, { TLS }).tls)).toEqual([false, "require"]);
});

test("Zod's union with a constant field drops a default that is for another option", () => {
  const store = z.union([
    z.object({ type: z.literal("s3"), limit: z.string() }),
    z.object({ type: z.literal("disk"), limit: z.number().optional() }),
  ]);
  const schema = z.object({ store: store.default({ type: "s3", limit: "none" }) });
  expect(bind("", schema, { STORE_TYPE: "disk" })).toEqual({ store: { type: "disk" } });
});

test("of two options with a union inside, the one whose inner value is valid wins", () => {
  const bounded = (most) => v.union([v.pipe(v.number(), v.maxValue(most)), v.literal("auto")]);
  const option = (size, most) => v.object({ n: bounded(most), size: v.optional(v.string(), size) });
  const schema = v.object({ pool: v.union([option("small", 9), option("large", 99)]) });
  expect(["5", "50"].map((n) => bind("app", schema, { APP_POOL_N: n }).pool.size)).toEqual([
    "small",
    "large",
  ]);
});
