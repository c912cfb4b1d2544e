import { inspect } from "node:util";
import { Duration, Secret } from "@propbind/converters";
import { type } from "arktype";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { problemsOf } from "../../../../tooling/testing/failure.ts";
import { load, loadError } from "../../../../tooling/testing/load.ts";
import { fromSchema } from "../index.ts";

const schemas = {
  Zod: z.object({
    hostName: z.string(),
    port: z.number().int().max(65535).default(587),
    mode: z.enum(["READ_ONLY", "FULL"]),
    id: z.bigint().optional(),
    since: z.date().optional(),
    timeout: z.instanceof(Duration).optional(),
    note: z.string().nullable().optional(),
    pools: z.array(z.object({ maxSize: z.number() })),
    limits: z.record(z.string(), z.number()),
  }),
  ArkType: type({
    hostName: "string",
    port: "number.integer <= 65535 = 587",
    mode: "'READ_ONLY' | 'FULL'",
    "id?": "bigint",
    "since?": "Date",
    "timeout?": type.instanceOf(Duration),
    "note?": "string | null",
    pools: type({ maxSize: "number" }).array(),
    limits: "Record<string, number>",
  }),
};

describe.for(Object.entries(schemas))("%s", ([, schema]) => {
  test("relaxed names bind and convert", () => {
    const yaml =
      "app:\n  mode: read-only\n  id: 9007199254740993\n  since: 2024-03-02\n  timeout: 2s\n  note: null\n  limits.a.b: 1";
    expect(load(schema, { yaml, env: { APP_HOST_NAME: "007", APP_POOLS_0_MAX_SIZE: "3" } }).value).toEqual({
      hostName: "007",
      port: 587,
      mode: "READ_ONLY",
      id: 9007199254740993n,
      since: new Date("2024-03-02"),
      timeout: Duration.parse("2s"),
      note: null,
      pools: [{ maxSize: 3 }],
      limits: { "a.b": 1 },
    });
  });

  test("each problem has its name and origin, once", () => {
    const { problems } = loadError(schema, {
      yaml: "app:\n  port: 70000\n  mode: full\n  pools:\n    - max-size: big",
    });
    expect(problems.map(({ code, name, origin }) => [code, name, origin?.line]).sort()).toEqual([
      ["conversion", "app.pools[0].max-size", 5],
      ["missing", "app.host-name", undefined],
      ["validation", "app.port", 2],
    ]);
  });
});

describe("Zod", () => {
  test("unions, sets, tuples, intersections, recursion and catch bind", () => {
    const node = z.object({
      id: z.number(),
      get next() {
        return node.optional();
      },
    });
    const schema = z.object({
      store: z.discriminatedUnion("type", [
        z.object({ type: z.literal("a"), n: z.string() }),
        z.object({ type: z.literal("b"), n: z.number() }),
      ]),
      size: z.union([z.number(), z.literal("auto")]),
      tags: z.set(z.number()).optional(),
      pair: z.tuple([z.string(), z.boolean()]),
      both: z.intersection(z.object({ x: z.number() }), z.object({ y: z.number() })),
      node,
      lenient: z.number().catch(5),
    });
    const yaml =
      "store: {type: B, n: 1}\nsize: auto\ntags: 1,1,2\npair: a,on\nboth: {x: 1, y: 2}\nnode: {id: 1, next: {id: 2}}\nlenient: x";
    expect(load(schema, { yaml, prefix: "" }).value).toEqual({
      store: { type: "b", n: 1 },
      size: "auto",
      tags: new Set([1, 2]),
      pair: ["a", true],
      both: { x: 1, y: 2 },
      node: { id: 1, next: { id: 2 } },
      lenient: 5,
    });
  });

  test("metadata gives a field its options, and a Secret is one", () => {
    const schema = z.object({
      url: z.string().meta({ "x-propbind": { env: "DATABASE_URL" } }),
      pin: z.instanceof(Secret),
    });
    const { value } = load(schema, { env: { DATABASE_URL: "u", APP_PIN: "1234" } });
    expect([value.url, value.pin.reveal()]).toEqual(["u", "1234"]);
  });

  test("a default is patched with its own values, not their JSON", () => {
    const db = z
      .object({ user: z.string(), pin: z.instanceof(Secret) })
      .default({ user: "a", pin: new Secret("1") });
    const limits = z.map(z.string(), z.number()).default(new Map([["a", 1]]));
    const { value } = load(z.object({ db, limits }), { yaml: "app: {db.user: b, limits.b: 2}" });
    expect([value.db.user, value.db.pin.reveal(), [...value.limits.keys()]]).toEqual(["b", "1", ["a", "b"]]);
  });

  test("a set may contain its own schema", () => {
    const node = z.object({
      id: z.number(),
      get kids() {
        return z.set(node).optional();
      },
    });
    expect(load(node, { yaml: "app: {id: 1, kids: [{id: 2, kids: [{id: 3}]}]}" }).value).toEqual({
      id: 1,
      kids: new Set([{ id: 2, kids: new Set([{ id: 3 }]) }]),
    });
  });

  test("a message that quotes a secret is masked", () => {
    const pin = z
      .string()
      .min(20, { error: ({ input }) => `${input} is short` })
      .meta({ format: "password" });
    const error = loadError(z.object({ pin }), { env: { APP_PIN: "hunter2hunter2" } });
    expect(error.problems).toMatchObject([{ value: "******", message: "****** is short" }]);
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain("hunter2");
  });

  test("a transform that throws is a problem at its field", () => {
    const schema = z.object({ json: z.string().transform((text) => JSON.parse(text)) });
    expect(loadError(schema, { yaml: "app.json: nope" }).problems).toMatchObject([
      { name: "app.json", origin: { line: 1 } },
    ]);
  });

  test("an async check is refused with its path", () => {
    const schema = z.object({ db: z.object({ userName: z.string().refine(async () => true) }) });
    expect(problemsOf(() => fromSchema(schema))).toMatchObject([{ code: "schema", name: "db.user-name" }]);
  });
});

test("any other validator binds through its JSON Schema, and is refused without one", () => {
  const validate = (value) =>
    value.port > 9 ? { issues: [{ message: "too big", path: [{ key: "port" }] }] } : { value };
  const jsonSchema = {
    input: () => ({ type: "object", properties: { port: { type: ["integer", "null"] } } }),
  };
  const schema = { "~standard": { version: 1, vendor: "other", validate, jsonSchema } };
  expect(load(schema, { env: { APP_PORT: "8" } }).value).toEqual({ port: 8 });
  expect(loadError(schema, { env: { APP_PORT: "10" } }).problems).toMatchObject([
    { message: "too big", origin: { resource: "APP_PORT" } },
  ]);
  expect(problemsOf(() => fromSchema({ "~standard": { vendor: "other", validate } }))[0].message).toContain(
    "Standard JSON Schema",
  );
});

test("a description leaves an instance's class known, and a transform is noted", () => {
  const { fields } = fromSchema(
    z.object({
      pin: z.instanceof(Secret).describe("A pin").meta({ title: "Pin" }),
      made: z
        .string()
        .transform((text) => ({ text }))
        .optional(),
    }),
  );
  expect(fields).toMatchObject({ pin: { kind: "scalar", sensitive: true }, made: { isTransformed: true } });
});

test.for([
  ["list", type("number <= 9").array(), "[x, 10]"],
  ["map", type({ "[string]": "number <= 9" }), "{a: x, b: 10}"],
])("in ArkType's %s, a value that cannot be converted does not hide an invalid one", ([, x, yaml]) => {
  const { problems } = loadError(type({ x }), { yaml: `app.x: ${yaml}` });
  expect(problems.map(({ code }) => code)).toEqual(["conversion", "validation"]);
});

test("a transform in a map's value leaves what it returns unfrozen, and the rest frozen", () => {
  const own = {};
  const schema = type({ x: { "[string]": { client: type("string").pipe(() => own), tags: "string[]" } } });
  const { a } = load(schema, { yaml: "app.x.a: {client: c, tags: [t]}" }).value.x;
  expect([a.client === own, Object.isFrozen(own), Object.isFrozen(a.tags)]).toEqual([true, false, true]);
});
