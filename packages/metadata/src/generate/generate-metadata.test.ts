import { Bindable, defineConfig, duration, field, secret } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { errorOf } from "../../../../tooling/testing/failure.ts";
import { generateMetadata } from "./generate-metadata.ts";

const describe = (schema: Parameters<typeof defineConfig>[1], additional?: object) =>
  generateMetadata({ app: defineConfig("app", schema) }, { additional });

const typesOf = (schema: Parameters<typeof defineConfig>[1]) =>
  Object.fromEntries(describe(schema).properties.map(({ name, type }) => [name, type]));

const { field: withOptions, object, integer, enumOf } = Bindable;

test.each([
  [
    "valibot",
    v.object({
      pool: v.object({ maxSize: v.optional(v.pipe(v.number(), v.integer(), v.description("The most.")), 5) }),
      mode: v.picklist(["a", "b"]),
    }),
  ],
  [
    "Zod",
    z.object({
      pool: z.object({ maxSize: z.int().describe("The most.").default(5) }),
      mode: z.enum(["a", "b"]),
    }),
  ],
  [
    "a Bindable",
    object({
      pool: object({ maxSize: withOptions(integer, { description: "The most.", default: 5 }) }),
      mode: enumOf(["a", "b"]),
    }),
  ],
])("%s gives groups, properties and hints", (_, schema) => {
  expect(describe(schema)).toEqual({
    groups: [{ name: "app" }, { name: "app.pool" }],
    properties: [
      { name: "app.mode", type: "enum" },
      { name: "app.pool.max-size", type: "integer", description: "The most.", defaultValue: 5 },
    ],
    hints: [{ name: "app.mode", values: [{ value: "a" }, { value: "b" }] }],
  });
});

test("the fields inside lists, maps and variants are listed", () => {
  const schema = v.object({
    hosts: v.array(v.object({ port: v.number() })),
    pools: v.record(v.string(), v.object({ tags: v.set(v.string()) })),
    store: v.variant("type", [
      v.object({ type: v.literal("a"), path: v.string() }),
      v.object({ type: v.literal("b"), ttl: duration() }),
    ]),
    either: v.union([v.boolean(), v.string()]),
    open: v.objectWithRest({ known: v.boolean() }, v.number()),
  });
  expect(typesOf(schema)).toEqual({
    "app.hosts": "list<object>",
    "app.hosts[*].port": "number",
    "app.pools": "map<string, object>",
    "app.pools.*.tags": "set<string>",
    "app.store.type": "enum",
    "app.store.path": "string",
    "app.store.ttl": "duration",
    "app.either": "boolean | string",
    "app.open.known": "boolean",
    "app.open.*": "number",
  });
});

test("a recursive schema is listed once", () => {
  const node: v.GenericSchema = v.object({ name: v.string(), children: v.array(v.lazy(() => node)) });
  const zodNode: z.ZodType = z.object({ name: z.string(), children: z.array(z.lazy(() => zodNode)) });
  for (const schema of [node, zodNode])
    expect(typesOf(schema)).toEqual({ "app.name": "string", "app.children": "list<object>" });
});

test("a map has hints for its keys and its values", () => {
  expect(describe(v.object({ m: v.record(v.picklist(["k"]), v.picklist(["x", "y"])) })).hints).toEqual([
    { name: "app.m.keys", values: [{ value: "k" }] },
    { name: "app.m.values", values: [{ value: "x" }, { value: "y" }] },
  ]);
});

test("defaults are given as a file would have them, and one that varies is left out", () => {
  class Pool {
    big = 10n;
    since = new Date(0);
    tags = new Set(["a"]);
  }
  const defaults = (schema: Parameters<typeof defineConfig>[1]) =>
    describe(schema).properties.map((one) => one.defaultValue);
  expect(defaults(Bindable.ofClass(Pool))).toEqual(["10", "1970-01-01T00:00:00.000Z", ["a"]]);
  const schema = v.object({
    a: v.optional(v.object({ b: v.number() }), { b: 1 }),
    c: v.optional(v.array(v.object({ maxSize: v.number() })), [{ maxSize: 2 }]),
    id: v.optional(v.string(), () => crypto.randomUUID()),
  });
  expect(defaults(schema)).toEqual([1, [{ "max-size": 2 }], undefined, undefined]);
});

test("a deprecation names its replacement in full", () => {
  const old = v.pipe(
    v.optional(v.string()),
    field({ deprecated: { reason: "Renamed", replacement: "hostName" } }),
  );
  expect(describe(v.object({ host: old, hostName: v.string() })).properties[0]?.deprecation).toEqual({
    level: "warning",
    reason: "Renamed",
    replacement: "app.host-name",
  });
});

test("prefixes that nest make one tree", () => {
  const outer = defineConfig("a", v.object({ b: v.object({ x: v.string() }) }));
  const inner = defineConfig("a.b", v.object({ x: v.string(), y: secret() }));
  expect(generateMetadata({ outer, inner, other: 1 }).properties.map(({ name }) => name)).toEqual([
    "a.b.x",
    "a.b.y",
  ]);
});

test("additional metadata overrides in any spelling, and adds", () => {
  const additional = {
    properties: [
      { name: "app.hostName", description: "By hand.", defaultValue: "h", deprecation: { level: "error" } },
      { name: "other.flag", type: "boolean" },
    ],
    hints: [{ name: "app.host-name", values: [{ value: "h", description: "Local." }] }],
  };
  expect(describe(v.object({ hostName: v.string() }), additional)).toEqual({
    groups: [{ name: "app" }],
    properties: [
      { ...additional.properties[0], name: "app.host-name", type: "string" },
      additional.properties[1],
    ],
    hints: additional.hints,
  });
});

test.each([
  [[]],
  [{ groups: {} }],
  [{ properties: [{}] }],
  [{ properties: [{ name: "a", description: 1 }] }],
  [{ hints: [{ name: "a", values: [1] }] }],
])("the additional metadata %j is refused", (additional) => {
  expect(errorOf(() => describe(v.object({}), additional)).message).toContain("additional metadata: ");
});

test("an object without definitions is refused", () => {
  expect(errorOf(() => generateMetadata({ a: 1 })).message).toContain("there is no definition to describe");
});

test("a default that throws, or contains itself, is left out", () => {
  const ring = {};
  ring.next = ring;
  const fail = () => {
    throw new Error("not here");
  };
  const schema = v.object({ host: v.optional(v.string(), fail), ring: v.optional(v.any(), ring) });
  expect(describe(schema).properties).toEqual([
    { name: "app.host", type: "string" },
    { name: "app.ring", type: "any" },
  ]);
});

test("a field with a dot has its part of the default of the section around it", () => {
  const kafka = v.optional(v.object({ "group.id": v.string() }), { "group.id": "shop" });
  expect(describe(v.object({ kafka })).properties).toMatchObject([
    { name: "app.kafka.group.id", defaultValue: "shop" },
  ]);
});
