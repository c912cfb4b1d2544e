// What is particular to Zod, in each of its versions.
import { inspect } from "node:util";
import * as propbind from "propbind";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { problemsOf } from "../testing/failure.ts";
import { load, loadError } from "../testing/load.ts";
import { ZODS } from "./libraries.ts";

const { Duration, Secret, defineConfig, fromSchema } = propbind;

/** propbind/zod as it is where `z` is the installed Zod. */
async function helpersOn(z) {
  vi.resetModules();
  vi.doMock("zod", () => ({ z }));
  return import("propbind/zod");
}

const versions = [];
for (const [name, z] of Object.entries(ZODS)) versions.push([name, z, await helpersOn(z)]);

describe.for(versions)("%s", ([, z, p]) => {
  const x = (schema, text) =>
    load(z.object({ x: schema }), { env: text === undefined ? {} : { APP_X: text } }).value.x;
  const fromYaml = (schema, yaml) => load(z.object({ x: schema }), { yaml: `app.x: ${yaml}` }).value.x;
  const problems = (schema, yaml) => loadError(z.object({ x: schema }), { yaml: `app.x: ${yaml}` }).problems;
  const refusal = (schema) => problemsOf(() => defineConfig("app", z.object({ x: schema })))[0];
  const orText = (schema, text) => schema.prefault?.(text) ?? schema.default(text);
  const isTrue = (text) => text === "true";

  describe("a preprocess that is called again", () => {
    const ofText = (read) => (input) => (typeof input === "string" ? read(input) : input);
    const millis = ofText((text) => Number(text) * 1000);
    const split = ofText((text) => text.split(";"));
    const loaded = (schema, env) => load(z.object({ x: schema }), { env });

    test.for([
      ["a maximum", millis, z.number().max(5000), "10", 10],
      ["a minimum", ofText((text) => Number(text) / 100), z.number().min(1).optional(), "50", 50],
      ["a bigint's bound", ofText((text) => BigInt(text) * 8n), z.bigint().max(64n), "9", 9n],
      ["a list's length", split, z.array(z.string()).max(1), "a;b", ["a;b"]],
    ])("warns if that gets a value past %s", ([, step, out, text, value]) => {
      expect(loaded(z.preprocess(step, out), { APP_X: text })).toMatchObject({
        value: { x: value },
        warnings: [{ code: "two-readings", name: "app.x", origin: { resource: "APP_X" } }],
      });
    });

    test("warns for a section, also where another of its texts only needed converting", () => {
      const schema = z.preprocess(
        (section) => ({ ...section, wait: millis(section.wait) }),
        z.object({ wait: z.number().max(5000), port: z.number() }),
      );
      expect(loaded(schema, { APP_X_WAIT: "10", APP_X_PORT: "80" })).toMatchObject({
        value: { x: { wait: 10, port: 80 } },
        warnings: [{ code: "two-readings", name: "app.x" }],
      });
    });

    test.for([
      ["a result within the bound", millis, z.number().max(5000), "4", 4000],
      ["a number that it passes on", (input) => input, z.number().max(5000), "10", 10],
      ["a list that it passes on", (input) => input, z.array(z.string()).max(2), "abc,d", ["abc", "d"]],
      [
        "a text that it drops",
        (input) => (Array.isArray(input) ? input : []),
        z.array(z.string()).min(1),
        "a",
        ["a"],
      ],
      ["a text that it wraps", (input) => [input].flat(), z.array(z.string()).min(2), "a,b", ["a", "b"]],
    ])("is quiet about %s", ([, step, out, text, value]) => {
      expect(loaded(z.preprocess(step, out), { APP_X: text })).toEqual({ value: { x: value }, warnings: [] });
    });

    test("is quiet about a union's option that loses", () => {
      const schema = z.union([
        z.object({ wait: z.preprocess(millis, z.number().max(5000)), port: z.number() }),
        z.object({ wait: z.number() }),
      ]);
      expect(loaded(schema, { APP_X_WAIT: "10" })).toEqual({ value: { x: { wait: 10 } }, warnings: [] });
    });

    test("is quiet about a literal field, and about a client's header", () => {
      const wait = z.preprocess(millis, z.number().max(5000));
      expect(loaded(p.field(wait, { literal: true }), { APP_X: "10" }).warnings).toEqual([]);
      const onWarning = vi.fn();
      const binder = new propbind.Binder([propbind.headerSource({ "app-wait": "10" })], { onWarning });
      expect(binder.bind("app", fromSchema(z.object({ wait }))).get()).toEqual({ wait: 10 });
      expect(onWarning).not.toHaveBeenCalled();
    });

    test("fails if the converted value breaks the bound too", () => {
      expect(problems(z.preprocess(millis, z.number().max(5000, "too long")), "6000")).toMatchObject([
        { name: "app.x", message: "too long" },
      ]);
    });
  });

  test.for([(text) => JSON.parse(text), (text) => text || undefined])(
    "a JSON list below a preprocess binds without a warning (%#)",
    (step) => {
      const schema = z.object({ x: z.preprocess(step, z.array(z.string())) });
      expect(load(schema, { env: { APP_X: '["a","b"]' } })).toEqual({
        value: { x: ["a", "b"] },
        warnings: [],
      });
    },
  );

  test("required() keeps what field() says of an optional field", () => {
    const pin = p.field(z.string().min(40).optional(), { env: "CODE", sensitive: true });
    const { problems } = loadError(z.object({ pin }).required(), { env: { CODE: "hunter2" } });
    expect(problems).toMatchObject([{ code: "validation", value: "******" }]);
  });

  test("a variable that is named behind a pipe sets the field, unless one is named before it", () => {
    const port = p.field(z.coerce.number(), { env: "PORT" });
    for (const second of [port, port.optional()]) {
      const schema = z.object({ x: z.string().default("3000").pipe(second) });
      expect(load(schema, { env: { PORT: "8080" } }).value.x).toBe(8080);
    }
    const admin = z.object({ x: p.field(z.string(), { env: "ADMIN_PORT" }).pipe(port) });
    expect(load(admin, { env: { PORT: "80", ADMIN_PORT: "81" } }).value.x).toBe(81);
  });

  const orUnset = (schema) => z.preprocess((text) => (text === "" ? undefined : text), schema);
  const from = (schema, setting) => load(z.object({ x: schema }), setting).value.x;

  test("a coerced boolean below a preprocess reads false as false", () => {
    expect(["false", "0", "true"].map((text) => x(orUnset(z.coerce.boolean()), text))).toEqual([
      false,
      false,
      true,
    ]);
    expect(["false", "true"].map((text) => x(z.preprocess(isTrue, z.coerce.boolean()), text))).toEqual([
      false,
      true,
    ]);
  });

  test("a preprocess gets a blank variable only if no lower source has a value", () => {
    const number = z.preprocess((text) => (text === "" ? -1 : text), z.number());
    expect(from(number, { env: { APP_X: "" }, yaml: "app.x: 8" })).toBe(8);
    expect(x(number, "")).toBe(-1);
  });

  test("a preprocess takes an empty section and flags", () => {
    const section = z.preprocess((value) => value ?? {}, z.object({ a: z.string().default("d") }));
    expect(fromYaml(section, "")).toEqual({ a: "d" });
    const flag = z.preprocess(isTrue, z.boolean());
    expect(from(flag, { argv: ["--app.x"] })).toBe(true);
    expect(from(flag, { argv: ["--app.no-x"], yaml: "app.x: true" })).toBe(false);
  });

  test("a preprocess gets the text", () => {
    expect(x(z.preprocess(isTrue, z.boolean()), "true")).toBe(true);
    expect(fromYaml(z.preprocess(isTrue, z.boolean()).optional(), "true")).toBe(true);
    expect(
      x(
        z.preprocess((text) => text.split(";"), z.array(z.string())),
        "a,b;c",
      ),
    ).toEqual(["a,b", "c"]);
    expect(x(z.preprocess(JSON.parse, z.object({ a: z.number() })), '{"a":1}')).toEqual({ a: 1 });
    expect(
      x(
        z.preprocess((text) => (text === "" ? 7 : text), z.number()),
        "",
      ),
    ).toBe(7);
    expect(
      fromYaml(
        z.preprocess((all) => all.map(isTrue), z.array(z.boolean())),
        "[true, no]",
      ),
    ).toEqual([true, false]);
  });

  test("a preprocessed section has its fields' names, and only what it rejects as text is converted", () => {
    const fields = z.object({ isOn: z.boolean(), port: z.number().max(9), tls: z.coerce.boolean() });
    const section = z.preprocess((all) => ({ ...all, isOn: isTrue(all.isOn) }), fields);
    expect(fromYaml(section, "{is-on: true, port: 5, tls: false}")).toEqual({
      isOn: true,
      port: 5,
      tls: false,
    });
    expect(problems(section, "{is-on: true, port: 10, tls: false}")).toMatchObject([
      { name: "app.x.port", message: expect.stringContaining("9") },
    ]);
    expect(
      x(
        z.preprocess((same) => same, z.number()),
        "5",
      ),
    ).toBe(5);
    expect(
      x(
        z.preprocess((same) => same, z.array(z.number())),
        "5,6",
      ),
    ).toEqual([5, 6]);
    expect(load(z.preprocess((same) => same, z.object({ a: z.number().default(1) }))).value).toEqual({
      a: 1,
    });
  });

  test("a preprocess works at the prefix, around an unset section, in a union and with a delimiter", () => {
    const same = (schema) => z.preprocess((value) => value, schema);
    const root = z.preprocess(({ on }) => ({ on: isTrue(on) }), z.object({ on: z.boolean() }));
    expect(load(root, { env: { APP_ON: "true" } }).value).toEqual({ on: true });
    const section = z.object({ a: z.number().default(1) });
    expect(x(z.object({ b: same(section) }))).toEqual({ b: { a: 1 } });
    expect(x(z.preprocess((value) => value ?? { a: 2 }, section))).toEqual({ a: 2 });
    expect(loadError(z.object({ x: same(z.object({ a: z.number() })) })).problems).toMatchObject([
      { code: "missing" },
    ]);
    expect(x(z.union([same(z.number()), z.literal("auto")]), "1")).toBe(1);
    expect(x(p.field(same(z.array(z.number())), { delimiter: ";" }), "1;2")).toEqual([1, 2]);
  });

  test("a pipe without a transform leaves a default to be patched, and a catch shows as the default", () => {
    const section = z
      .object({ a: z.number(), b: z.string().pipe(z.string().min(1)) })
      .default({ a: 1, b: "b" });
    expect(fromYaml(section, "{a: 2}")).toEqual({ a: 2, b: "b" });
    expect(fromSchema(z.number().catch(3)).default()).toBe(3);
  });

  test("a preprocess that fails is reported with its own cause, and not beside another's", () => {
    const list = z.preprocess((text) => text.split(";"), z.array(z.string()).min(3, "too few"));
    expect(problems(list, "a;b")).toMatchObject([{ message: "too few" }]);
    const both = z.object({ a: z.preprocess((same) => same, z.number()).optional(), b: z.number() });
    expect(problems(both, "{a: 1, b: big}")).toMatchObject([{ name: "app.x.b" }]);
  });

  const WRAPPERS = {
    describe: (schema) => schema.describe("A pin"),
    optional: (schema) => schema.optional().nullable(),
    brand: (schema) => schema.brand("Pin"),
    readonly: (schema) => schema.readonly(),
    lazy: (schema) => z.lazy(() => z.lazy(() => schema)),
    refine: (schema) => schema.refine(Boolean).superRefine(() => {}),
    pipe: (schema) => schema.pipe(z.any()),
    "the end of a pipe": (schema) => z.unknown().pipe(schema),
    preprocess: (schema) => z.preprocess((same) => same, schema),
    union: (schema) => z.union([z.literal(false), schema]),
    field: (schema) => p.field(schema, { env: "PIN" }).describe("A pin"),
  };

  test.for(Object.entries(WRAPPERS))("a secret binds and stays secret through %s", ([, wrap]) => {
    for (const schema of [p.secret(), z.instanceof(Secret)].map(wrap)) {
      expect(x(schema, "0123").reveal()).toBe("0123");
      const quoting = schema.refine(() => false, "Zq7xKv9w is weak");
      const error = loadError(z.object({ x: quoting }), { env: { APP_X: "Zq7xKv9w" } });
      expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("Zq7xKv9w");
    }
  });

  test("text that a secret is made from is secret, and so is what an enum got of it", () => {
    const json = z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(z.object({ n: z.number(), k: p.secret() }));
    expect(problems(json, `'{"k":"Zq7xKv9w"}'`)).toMatchObject([{ value: "******" }]);
    const head = p.secret(
      z
        .string()
        .transform((text) => text.slice(0, 3))
        .pipe(z.enum(["sk_"])),
    );
    expect(JSON.stringify(problems(head, "Zq7xKv9w"))).not.toContain("Zq7");
  });

  test("the helpers take units and text defaults, and stop what follows them", () => {
    const schema = z.object({
      wait: p.duration({ unit: "s" }),
      idle: orText(p.duration(), "1m").describe("Idle"),
      size: p.dataSize({ unit: "KB" }),
      keep: p.period(),
      url: p.field(p.url(), { env: "DATABASE_URL" }),
      ip: p.ipAddress().default("::1"),
      since: p.date({ format: "dd/MM/yyyy" }),
      pin: orText(p.secret(z.number()), 12),
      hosts: p.field(z.array(z.string()), { delimiter: ";" }).min(1),
    });
    const yaml = "app: {wait: 5, size: 2, keep: 2w, since: 02/03/2024, hosts: 'a,b;c'}";
    const { pin, ...rest } = load(schema, { yaml, env: { DATABASE_URL: "pg://db/x" } }).value;
    expect(Object.values(rest).map((one) => one.toJSON?.() ?? one)).toEqual([
      "5s",
      "1m",
      "2KB",
      "14d",
      "pg://db/x",
      "::1",
      "2024-03-02T00:00:00.000Z",
      ["a,b", "c"],
    ]);
    expect(pin.reveal()).toBe(12);
    const { error } = p
      .duration()
      .refine((time) => time.toMillis() > 0)
      .safeParse("soon");
    expect(error.issues).toMatchObject([{ message: expect.stringContaining("must be a duration") }]);
    expect(loadError(z.object({ a: p.url(), b: p.secret() })).problems).toMatchObject([
      { code: "missing" },
      { code: "missing" },
    ]);
  });

  test("field passes on every option", () => {
    const pool = z.object({ url: p.field(z.string(), { literal: true }), size: z.number() });
    const schema = z.object({
      common: pool.partial(),
      pools: z.array(p.field(pool, { inherits: "app.common" })),
    });
    const { value } = load(schema, { yaml: "app: {common.size: 2, pools: [{url: '${a}'}]}" });
    expect(value.pools).toEqual([{ url: "${a}", size: 2 }]);
  });

  test("a secret is read from a file, and a section with helpers in it is patched", () => {
    const db = orText(z.object({ wait: p.duration(), pin: p.secret() }), { wait: "1s", pin: "dev" });
    const { value } = load(z.object({ db }), { files: { pin: "real\n" }, env: { APP_DB_PIN_FILE: "pin" } });
    expect([`${value.db.wait}`, value.db.pin.reveal()]).toEqual(["1s", "real"]);
  });

  test("enums, sets, maps, further keys and fallbacks bind", () => {
    expect(x(z.nativeEnum({ 0: "Debug", 1: "Warn", Debug: 0, Warn: 1 }), "warn")).toBe(1);
    expect(x(z.set(z.number()), "1,1,2")).toEqual(new Set([1, 2]));
    expect(fromYaml(z.object({ a: z.number() }).catchall(z.boolean()), "{a: 1, b: on}")).toEqual({
      a: 1,
      b: true,
    });
    expect(fromYaml(z.object({}).passthrough(), "{b: on}")).toEqual({ b: "on" });
    expect(x(z.number().catch(5), "many")).toBe(5);
    expect(x(z.coerce.boolean(), "false")).toBe(false);
    expect(x(z.instanceof(Duration).describe("How long").refine(Boolean), "2s")).toEqual(
      Duration.parse("2s"),
    );
    expect(problems(z.object({}).strict(), "{b: 1}")).toMatchObject([{ name: "app.x.b" }]);
    expect(problems(z.map(z.string(), z.number().max(1)), "{a: 1, b: 2}")).toMatchObject([
      { name: "app.x.b", value: "2" },
    ]);
  });

  test("a schema may contain itself, or make itself anew at each level", () => {
    const node = z.lazy(() => z.object({ id: z.number(), next: node }).optional());
    const made = () => z.object({ id: z.number(), next: z.lazy(() => made().optional()) });
    const chain = [1, 2, 3, 4, 5, 6, 7, 8].reduce((next, id) => ({ id, next }), undefined);
    for (const schema of [node, made()]) expect(fromYaml(schema, JSON.stringify(chain))).toEqual(chain);
  });

  test("what cannot be bound is refused with its path and what to do", () => {
    expect(refusal(z.array(z.string().transform(async (text) => text)))).toMatchObject({
      name: "app.x[*]",
      hint: expect.stringContaining("async"),
    });
    expect(refusal(z.string().superRefine(Boolean).pipe(z.promise(z.string()))).message).toContain("async");
    expect(refusal(z.symbol()).message).toContain("symbol");
    expect(refusal(propbind.duration()).hint).toContain('"propbind/zod"');
    expect(problemsOf(() => propbind.secret(z.string()))[0].hint).toContain('"propbind/zod"');
    expect(problemsOf(() => p.secret(v.string()))[0].message).toContain("valibot");
    for (const wrap of [(same) => same, v.optional, (schema) => v.pipe(schema, v.description("A"))])
      expect(problemsOf(() => fromSchema(v.object({ a: wrap(p.duration()) })))).toMatchObject([
        { name: "a", hint: expect.stringContaining('"propbind"') },
      ]);
  });

  if (!z.prefault) return;

  describe("Zod 4's default, which holds a finished value", () => {
    test("is refused as text for a helper", () => {
      for (const schema of [p.duration(), p.secret().optional()])
        expect(refusal(schema.default("1s")).hint).toContain("prefault");
      expect(`${x(p.duration().default(Duration.parse("1s")))}`).toBe("1s");
    });

    test("is never frozen", () => {
      const own = { pin: new Secret("dev"), hosts: ["a"] };
      const section = z.object({ pin: p.secret(), hosts: z.array(z.string()) });
      for (const schema of [section, section.omit({ pin: true })])
        expect(x(schema.default(own)).hosts).toEqual(["a"]);
      expect([own, own.hosts].map(Object.isFrozen)).toEqual([false, false]);
    });

    test("is not patched where a transform lies under it, and the report says so", () => {
      const section = z
        .object({ a: z.number(), b: z.string().transform((b) => `${b}!`) })
        .default({ a: 1, b: "b" });
      expect([x(section), fromYaml(section, "{a: 2, b: c}")]).toEqual([
        { a: 1, b: "b" },
        { a: 2, b: "c!" },
      ]);
      expect(problems(section, "{a: 2}")).toMatchObject([
        { code: "missing" },
        { message: expect.stringContaining("prefault") },
      ]);
    });
  });
});

describe("the helpers of the newest Zod", () => {
  const [, z, p] = versions.at(-1);

  test("work inside Mini, whose metadata is read too", () => {
    const schema = mini.object({
      wait: mini.prefault(p.duration(), "1s"),
      pin: p.secret(mini.string().check(mini.minLength(2))),
      a: p.field(mini.number(), { env: "A" }),
      b: mini.number().check(mini.meta({ "x-propbind": { env: "B" } })),
    });
    const { wait, pin, ...rest } = load(schema, { env: { APP_PIN: "01", A: "1", B: "2" } }).value;
    expect([`${wait}`, pin.reveal(), rest]).toEqual(["1s", "01", { a: 1, b: 2 }]);
  });

  test("are refused inside zod/v3", () => {
    expect(problemsOf(() => fromSchema(z3.object({ a: p.duration() })))[0].message).toContain(
      "Zod 3 and Zod 4",
    );
  });

  test("leave a codec's and an overwrite's result unfrozen", () => {
    const [a, b] = [{}, []];
    const schema = z.object({
      a: z.codec(z.string(), z.any(), { decode: () => a, encode: String }),
      b: z.array(z.string()).overwrite(() => b),
    });
    load(schema, { yaml: "app: {a: a, b: b}" });
    expect([a, b].map(Object.isFrozen)).toEqual([false, false]);
  });
});
