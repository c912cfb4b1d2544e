// Schemas that are made of others: intersections, references, and schemas that contain themselves.
import { scope } from "arktype";
import { Bindable, defineConfig } from "propbind";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { problemsOf } from "../testing/failure.ts";
import { load, loadError } from "../testing/load.ts";

const bound = (schema, yaml) => load(schema, { yaml }).value;
const reportOf = (schema, yaml) =>
  loadError(schema, { yaml }).problems.map(
    ({ code, name, origin }) => `${code} ${name} ${origin?.line ?? "-"}`,
  );

describe("an intersection", () => {
  const port = z.object({ port: z.number() });

  test("of an object and a record converts the further keys", () => {
    expect(bound(z.record(z.string(), z.number()).and(port), "app: {port: 1, other: 2}")).toEqual({
      port: 1,
      other: 2,
    });
  });

  test("with a lazy part has the fields of both", () => {
    const schema = v.intersect([
      v.lazy(() => v.object({ port: v.number() })),
      v.object({ useTls: v.boolean() }),
    ]);
    expect(bound(schema, "app: {port: 1, use-tls: on}")).toEqual({ port: 1, useTls: true });
  });

  test("checks a shared field by both parts, though another field has failed", () => {
    const schema = z
      .object({ size: z.number().min(1), on: z.boolean() })
      .and(z.object({ size: z.number().max(9) }));
    expect(reportOf(schema, "app:\n  size: 10\n  on: maybe")).toEqual([
      "conversion app.on 3",
      "validation app.size 2",
    ]);
  });
});

const RULES = {
  valibot: () => {
    const rule = v.lazy(() =>
      v.union([v.object({ all: v.array(rule) }), v.object({ atMost: v.pipe(v.number(), v.maxValue(9)) })]),
    );
    return rule;
  },
  Zod: () => {
    const rule = z.lazy(() =>
      z.union([z.object({ all: z.array(rule) }), z.object({ atMost: z.number().max(9) })]),
    );
    return rule;
  },
  ArkType: () => scope({ rule: [{ all: "rule[]" }, "|", { atMost: "number <= 9" }] }).export().rule,
};

describe.for(Object.entries(RULES))("a union of %s that contains itself", ([library, ruleOf]) => {
  const yaml = (limit) => `app:\n  all:\n  - at-most: 1\n  - all:\n    - at-most: ${limit}`;

  test("binds at every level", () => {
    expect(bound(ruleOf(), yaml(2))).toEqual({ all: [{ atMost: 1 }, { all: [{ atMost: 2 }] }] });
  });

  test("has a bad value reported once", () => {
    expect(reportOf(ruleOf(), yaml("x"))).toEqual(["conversion app.all[1].all[0].at-most 5"]);
    // ArkType gives one issue for the outermost union, and its options cannot be checked alone.
    const place = library === "ArkType" ? "app 3" : "app.all[1].all[0].at-most 5";
    expect(reportOf(ruleOf(), yaml(10))).toEqual([`validation ${place}`]);
  });
});

test("a lazy schema may use one that is declared after the definition", () => {
  const outer = v.object({ pool: v.lazy(() => pool) });
  defineConfig("app", outer);
  const pool = v.object({ maxSize: v.number() });
  expect(bound(outer, "app.pool.max-size: 4")).toEqual({ pool: { maxSize: 4 } });
});

test("a schema that requires itself is refused", () => {
  const node = v.object({ next: v.lazy(() => node) });
  expect(loadError(node).problems).toMatchObject([
    { code: "schema", message: "requires itself without end" },
  ]);
});

test("without a validator, a union takes the option whose required fields are set", () => {
  const required = (shape) => Bindable.field(shape, { required: true });
  const options = [
    Bindable.object({ port: Bindable.integer, path: required(Bindable.string) }),
    Bindable.object({ port: Bindable.integer, host: required(Bindable.string) }),
  ];
  expect(bound({ kind: "union", options }, "app: {port: 1, host: h}")).toEqual({ port: 1, host: "h" });
});

describe("a JSON Schema", () => {
  const schemaOf = (json) => ({
    "~standard": { vendor: "other", validate: (value) => ({ value }), jsonSchema: { input: () => json } },
  });
  const section = (properties) => ({ type: "object", properties });

  test("has its references and its allOf followed", () => {
    const json = {
      allOf: [{ $ref: "#/$defs/a~1b" }, section({ useTls: { type: "boolean" }, rest: true })],
      $defs: { "a/b": section({ port: { type: "integer" } }) },
    };
    expect(bound(schemaOf(json), "app: {port: 1, use-tls: on, rest: 2}")).toEqual({
      port: 1,
      useTls: true,
      rest: "2",
    });
  });

  test.for(["#/$defs/none", "https://example.org/pool.json"])("is refused if it refers to %s", ($ref) => {
    expect(problemsOf(() => defineConfig("app", schemaOf(section({ pool: { $ref } }))))).toMatchObject([
      { code: "schema", name: "app.pool" },
    ]);
  });
});

describe("below a preprocess", () => {
  const passed = (schema) => z.preprocess((value) => value, schema);

  test.for([
    z.array(z.string()),
    z.union([z.string(), z.array(z.string())]),
    z.union([z.object({ a: z.string() }), z.array(z.string())]),
    z.lazy(() => z.array(z.string())),
  ])("a file's null is the empty list wherever the schema takes a list (%#)", (hosts) => {
    expect(bound(z.object({ hosts: passed(hosts) }), "app.hosts:")).toEqual({ hosts: [] });
  });

  test.for(["app.other: 1", "app.tls:", "app.tls: ''"])(
    "a union's only section is made from its defaults for %s",
    (yaml) => {
      const tls = z.union([z.boolean(), z.object({ port: z.number().default(443) })]);
      const schema = z.object({ tls: passed(tls), other: z.number().optional() });
      expect(bound(schema, yaml).tls).toEqual({ port: 443 });
    },
  );

  test.for(["app.store.type:", "app.store.type: ''"])("a variant may stay unset for %s", (yaml) => {
    const store = z.discriminatedUnion("type", [
      z.object({ type: z.literal("s3"), bucket: z.string() }),
      z.object({ type: z.literal("disk") }),
    ]);
    expect(bound(z.object({ store: passed(store).optional() }), yaml)).toEqual({});
    expect(bound(z.object({ store: passed(store).default({ type: "disk" }) }), yaml)).toEqual({
      store: { type: "disk" },
    });
    expect(problemsOf(() => bound(z.object({ store: passed(store) }), yaml))).toMatchObject([
      { code: "missing", name: "app.store.type" },
    ]);
  });

  test("a blank that a section rejects is unset behind two functions, and takes a fallback behind one", () => {
    const pool = z.object({ size: z.number().default(4) });
    const schema = z.object({
      a: passed(passed(pool)),
      b: passed(passed(pool)).optional(),
      c: passed(pool).optional().catch({ size: 1 }),
    });
    expect(bound(schema, "app: {a: '', b: '', c: ''}")).toEqual({ a: { size: 4 }, c: { size: 1 } });
  });

  test("a preprocess around another keeps what stands between the two", () => {
    const schema = z.object({
      port: passed(passed(z.number()).nullable()),
      pool: passed(passed(z.object({ size: z.number().default(4) })).nullable()),
    });
    expect(bound(schema, "app: {port: null, pool: null}")).toEqual({ port: null, pool: null });
    expect(bound(schema, "app: {port: 1, pool.size: 2}")).toEqual({ port: 1, pool: { size: 2 } });
  });

  test("a record and a union are converted where the schema refuses their text", () => {
    const schema = passed(
      z.object({ limits: z.record(z.string(), z.number()), size: z.union([z.int(), z.literal("auto")]) }),
    );
    expect(bound(schema, "app: {limits: {a: 1}, size: 2}")).toEqual({ limits: { a: 1 }, size: 2 });
  });

  test("an untyped value is what the function makes of its text", () => {
    expect(bound(z.object({ size: z.preprocess(Number, z.any()) }), "app.size: 2")).toEqual({ size: 2 });
  });
});
