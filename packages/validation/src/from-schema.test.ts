import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { load, loadError } from "../../../tooling/testing/load.ts";
import { duration, field, fromSchema, secret } from "./index.ts";

const bound = (entries, yaml, rest = {}) => load(v.object(entries), { yaml, prefix: "", ...rest }).value;
const problems = (entries, yaml, rest = {}) =>
  loadError(v.object(entries), { yaml, prefix: "", ...rest }).problems.map(
    ({ code, name, message, origin }) =>
      [code, name, code === "missing" ? "" : message, origin?.line].filter(Boolean).join(" | "),
  );

describe("objects", () => {
  const yaml = "a:\n  knownKey: 1\n  other: 2\n  deep: {x: 3}";
  const entries = { knownKey: v.number() };

  test("a plain one leaves other keys out", () => {
    expect(bound({ a: v.object(entries) }, yaml)).toEqual({ a: { knownKey: 1 } });
  });

  test("a loose one keeps them as text", () => {
    expect(bound({ a: v.looseObject(entries) }, yaml)).toEqual({
      a: { knownKey: 1, other: "2", deep: { x: "3" } },
    });
  });

  test("one with a rest converts them, and does not take a field's variable for one", () => {
    expect(
      bound({ a: v.objectWithRest(entries, v.number()) }, yaml, { env: { A_KNOWN_KEY: "9", A_MORE: "4" } }),
    ).toEqual({
      a: { knownKey: 9, other: 2, "deep.x": 3, more: 4 },
    });
  });

  test("a strict one reports them, though unknown keys are ignored", () => {
    expect(problems({ a: v.strictObject(entries) }, yaml)).toEqual([
      "unknown-property | a.other | is not a known property | 3",
      "unknown-property | a.deep.x | is not a known property | 4",
    ]);
  });

  test("a required section that is not mentioned gets its defaults, and names each missing leaf", () => {
    const pool = v.object({ size: v.optional(v.number(), 4) });
    expect(bound({ pool, labels: v.record(v.string(), v.string()), extra: v.optional(pool) }, "")).toEqual({
      pool: { size: 4 },
      labels: {},
    });
    expect(
      problems({ db: v.object({ userName: v.string(), tls: v.object({ ca: v.string() }) }) }, ""),
    ).toEqual(["missing | db.user-name", "missing | db.tls.ca"]);
  });

  test("a field named like a member of Object.prototype is missing, not inherited", () => {
    expect(problems({ port: v.number(), valueOf: v.string() }, "port: 1")).toEqual(["missing | value-of"]);
  });

  test("an intersection binds the fields of all its parts", () => {
    const both = v.intersect([v.object({ x: v.number() }), v.object({ y: duration() })]);
    expect(JSON.stringify(bound({ both }, "both: {x: 1, y: 2s}"))).toBe('{"both":{"x":1,"y":"2s"}}');
  });
});

describe("wrappers", () => {
  test("null binds where the schema allows it, and is empty text elsewhere", () => {
    const entries = {
      a: v.nullable(v.number()),
      b: v.nullish(v.string()),
      c: v.string(),
      d: v.optional(v.number(), 1),
    };
    expect(bound(entries, "a: null\nb:\nc: ~\nd: null")).toEqual({ a: null, b: null, c: "", d: 1 });
  });

  test("null in a higher source switches a section off", () => {
    const files = { "config/application.yml": "tls: null" };
    expect(bound({ tls: v.nullable(v.object({ ca: v.string() })) }, "tls: {ca: x}", { files })).toEqual({
      tls: null,
    });
  });

  test("exactOptional leaves the key out, and a function gives a default", () => {
    expect(bound({ a: v.exactOptional(v.number()), b: v.optional(v.number(), () => 7) }, "")).toStrictEqual({
      b: 7,
    });
  });

  test("a fallback replaces what is invalid, unconvertible or absent", () => {
    const lenient = v.fallback(v.pipe(v.number(), v.maxValue(9)), 5);
    expect(
      bound({ a: lenient, b: lenient, c: lenient, d: v.array(lenient) }, "a: 10\nb: many\nd: [1, x]"),
    ).toEqual({
      a: 5,
      b: 5,
      c: 5,
      d: [1, 5],
    });
  });

  test("a fallback of undefined replaces what is unconvertible, and nothing that is absent", () => {
    const lenient = (schema) => v.fallback(v.optional(schema), undefined);
    const [a, b, c] = [v.number(), duration(), v.object({ on: v.boolean() })].map(lenient);
    expect(bound({ a, b, c, d: a, e: a }, "a: many\nb: soon\nc.on: maybe\nd: 1")).toEqual({ d: 1 });
    const needed = v.fallback(v.undefinedable(v.number()), undefined);
    expect(problems({ needed }, "other: 1")).toEqual(["missing | needed"]);
  });

  test("a lazy schema recurs as deep as the keys go", () => {
    const node = v.object({ id: v.number(), next: v.optional(v.lazy(() => node)) });
    expect(bound({ node }, "node: {id: 1, next: {id: 2, next: {id: 3}}}")).toEqual({
      node: { id: 1, next: { id: 2, next: { id: 3 } } },
    });
  });
});

describe("collections", () => {
  test("a tuple converts by position", () => {
    const pair = v.tuple([v.string(), v.number()]);
    const open = v.tupleWithRest([v.boolean()], v.number());
    expect(bound({ pair, open }, "pair: a, 1\nopen: [on, 2, 3]")).toEqual({
      pair: ["a", 1],
      open: [true, 2, 3],
    });
  });

  test("a tuple with too many or too few items is a problem", () => {
    const pair = v.tuple([v.string(), v.number()]);
    expect(problems({ a: pair, b: pair }, "a: [x, 1, 2, 3]\nb: [x]")).toEqual([
      "validation | a[2] | a takes at most 2 items | 1",
      "missing | b[1]",
    ]);
  });

  test("an issue in a set points at its own line, though repeats were dropped", () => {
    const ports = v.set(v.pipe(v.number(), v.maxValue(9)));
    expect(problems({ ports }, "ports:\n- 1\n- 1\n- 10")).toEqual([
      "validation | ports[2] | must be at most 9 | 4",
    ]);
  });

  test("a map converts its keys, and an invalid key is named", () => {
    expect(bound({ pages: v.map(v.number(), v.string()) }, "pages: {404: a}")).toEqual({
      pages: new Map([[404, "a"]]),
    });
    expect(problems({ m: v.record(v.pipe(v.string(), v.minLength(2)), v.string()) }, "m:\n  a: x")).toEqual([
      "validation | m.a | the key must have at least 2 characters | 2",
    ]);
  });

  test("a list takes another delimiter", () => {
    expect(bound({ path: v.pipe(v.array(v.string()), field({ delimiter: ":" })) }, "path: a,b:c")).toEqual({
      path: ["a,b", "c"],
    });
  });
});

describe("choices", () => {
  test("constants are found in any spelling", () => {
    const Level = { Debug: 0, Info: 1, 0: "Debug", 1: "Info" };
    const entries = { a: v.picklist(["readOnly"]), b: v.enum(Level), c: v.literal(true), d: v.literal(3) };
    expect(bound(entries, "a: READ_ONLY\nb: info\nc: yes\nd: 3")).toEqual({
      a: "readOnly",
      b: 1,
      c: true,
      d: 3,
    });
  });

  describe("a TypeScript enum in a union of constants", () => {
    const Level = v.enum({ Debug: 0, Off: 1, 0: "Debug", 1: "Off" });
    const Mode = v.enum({ ReadOnly: "ro", Debug: "dbg" });
    const read = (options, text) => bound({ a: v.union(options) }, `a: ${text}`).a;

    test("is found by the names of its members", () => {
      expect(read([Level, v.null()], "debug")).toBe(0);
      expect(read([v.literal("auto"), Level], "OFF")).toBe(1);
      expect(read([Level, Mode], "read-only")).toBe("ro");
      expect(read([v.union([Mode, v.literal("auto")]), v.literal(7)], "READ_ONLY")).toBe("ro");
    });

    test("keeps a name that a later enum has too", () => {
      expect([read([Level, Mode], "debug"), read([Mode, Level], "debug")]).toEqual([0, "dbg"]);
    });

    test("refuses other words with all the constants", () => {
      expect(problems({ a: v.union([Level, v.literal("auto")]) }, "a: loud")).toEqual([
        "conversion | a | must be one of 0, 1, auto | 1",
      ]);
    });

    test("has a grammar that lets an editor accept the names", () => {
      const { pattern } = fromSchema(v.union([Mode, v.literal("auto")])).converter.grammar;
      expect(["read-only", "auto", "loud"].map((word) => pattern.test(word))).toEqual([true, true, false]);
    });

    test("leaves a word to the constant that it spells", () => {
      expect(read([Level, v.literal("debug")], "DEBUG")).toBe("debug");
      expect(read([Level, v.literal(false)], "off")).toBe(false);
    });
  });

  test("a union takes the first option that is valid", () => {
    const size = v.union([v.pipe(v.number(), v.maxValue(9)), v.literal("auto"), v.array(v.string())]);
    expect(bound({ a: size, b: size, c: size, d: size }, "a: 3\nb: AUTO\nc: [x]\nd: 10")).toEqual({
      a: 3,
      b: "auto",
      c: ["x"],
      d: ["10"],
    });
  });

  test("a union that nothing fits says what would", () => {
    const size = v.union([v.pipe(v.number(), v.maxValue(9)), v.literal("auto")]);
    expect(problems({ a: size, b: size }, "a: big\nb: 10")).toEqual([
      "conversion | a | must be a number, or auto | 1",
      "validation | b | must be at most 9 | 2",
    ]);
  });

  test("a union of objects reports the problems of the nearest option alone", () => {
    const either = v.union([v.object({ a: v.number() }), v.object({ b: v.number(), c: v.number() })]);
    expect(problems({ x: either, y: either }, "x: {b: 1}\ny: {b: no, c: 1}")).toEqual([
      "missing | x.c",
      "conversion | y.b | must be a number | 2",
    ]);
  });

  test("a variable spells the constant that is a map's key in several words", () => {
    const modes = v.record(v.picklist(["readOnly"]), v.object({ size: v.number() }));
    expect(bound({ modes }, "", { env: { MODES_READ_ONLY_SIZE: "1" } })).toEqual({
      modes: { readOnly: { size: 1 } },
    });
  });

  test("the highest source decides between text and an object", () => {
    const tls = v.union([v.boolean(), v.object({ ca: v.string() })]);
    expect(bound({ tls }, "tls: {ca: x}", { env: { TLS: "off" } })).toEqual({ tls: false });
    expect(bound({ tls }, "tls: off", { env: { TLS_CA: "x" } })).toEqual({ tls: { ca: "x" } });
  });

  const store = v.variant("type", [
    v.object({ type: v.literal("disk"), size: v.string() }),
    v.object({ type: v.literal("in-memory"), size: v.number() }),
  ]);

  test("a variant converts by the option that its key names", () => {
    expect(bound({ store }, "store: {type: disk, size: 010}")).toEqual({
      store: { type: "disk", size: "010" },
    });
    expect(bound({ store }, "store: {type: disk, size: 010}", { env: { STORE_TYPE: "IN_MEMORY" } })).toEqual({
      store: { type: "in-memory", size: 10 },
    });
  });

  test("a variant's key can come from its default", () => {
    expect(bound({ store: v.optional(store, { type: "in-memory", size: 1 }) }, "store.size: 2")).toEqual({
      store: { type: "in-memory", size: 2 },
    });
  });

  test("a variant with a wrong or no key has one problem", () => {
    expect(
      problems({ a: store, b: store, c: store }, "a: {type: tape, size: 1}\nb: {size: 1}", {
        unknownKeys: "error",
      }),
    ).toEqual([
      "conversion | a.type | must be one of disk, in-memory | 1",
      "missing | b.type",
      "missing | c.type",
    ]);
  });

  test("a recursive union binds a tree of any form", () => {
    const json = v.lazy(() => v.union([v.number(), v.array(json), v.record(v.string(), json)]));
    const deep = `${"{k: ".repeat(40)}[1, 2]${"}".repeat(40)}`;
    expect(JSON.stringify(bound({ json }, `json: ${deep}`).json)).toBe(
      deep.replaceAll("k", '"k"').replaceAll(" ", ""),
    );
  });
});

describe("pipes", () => {
  test("a transform builds an immutable class", () => {
    class Address {
      constructor(host, port) {
        Object.freeze(Object.assign(this, { host, port }));
      }
    }
    const address = v.pipe(
      v.object({ host: v.string(), port: v.number() }),
      v.transform(({ host, port }) => new Address(host, port)),
    );
    expect(bound({ address }, "address: {host: h, port: 1}").address).toStrictEqual(new Address("h", 1));
  });

  const range = v.object({ min: v.optional(v.number(), 5), maxSize: v.number() });
  const isOrdered = v.check(({ min, maxSize }) => min <= maxSize, "must not be below min");

  test("a cross-field check is reported at the field that it is forwarded to, or else at the section", () => {
    const entries = { a: v.pipe(range, v.forward(isOrdered, ["maxSize"])), b: v.pipe(range, isOrdered) };
    expect(problems(entries, "a:\n  min: 2\n  max_size: 1\nb:\n  min: 2\n  maxSize: 1")).toEqual([
      "validation | a.max-size | must not be below min | 3",
      "validation | b | must not be below min | 5",
    ]);
  });

  test("a cross-field check does not run on the default of a field that could not be converted", () => {
    expect(problems({ a: v.pipe(range, isOrdered) }, "a: {min: x, maxSize: 1}")).toEqual([
      "conversion | a.min | must be a number | 1",
    ]);
  });

  test("an issue in what a transform made points at the text", () => {
    const words = v.pipe(
      v.string(),
      v.transform((text) => text.split(" ")),
      v.array(v.pipe(v.string(), v.minLength(2))),
    );
    expect(problems({ words }, "\nwords: ab c")).toEqual([
      "validation | words | must have at least 2 characters | 2",
    ]);
  });

  test("a transform that throws is a problem at its field, and hides no other", () => {
    const explosive = v.pipe(
      v.string(),
      v.transform(() => {
        throw new Error("no good");
      }),
    );
    expect(
      problems({ a: v.object({ b: explosive }), c: v.pipe(v.number(), v.maxValue(1)) }, "a:\n  b: x\nc: 2"),
    ).toEqual(["validation | a.b | no good | 2", "validation | c | must be at most 1 | 3"]);
  });

  test("an invalid default is a problem", () => {
    expect(problems({ ttl: v.optional(duration(), "soon") }, "")[0]).toMatch(
      /^validation \| ttl \| must be a duration/,
    );
  });
});

describe("refusals", () => {
  test.for([
    [
      "an async pipe",
      v.object({
        a: v.objectAsync({
          userName: v.pipeAsync(
            v.string(),
            v.checkAsync(async () => true),
          ),
        }),
      }),
      "a.user-name",
    ],
    ["a function", v.object({ hooks: v.array(v.function()) }), "hooks[*]"],
    ["a promise behind a lazy schema", v.object({ a: v.lazy(() => v.object({ b: v.promise() })) }), "a.b"],
    [
      "two fields of one relaxed name",
      v.object({ a: v.object({ hostName: secret(), host_name: secret() }) }),
      "a.host-name",
    ],
    ["fields without an object", { port: v.number() }, ""],
  ])("%s is refused with its path", ([, schema, name]) => {
    expect(problemsOf(() => fromSchema(schema))).toMatchObject([{ code: "schema", name }]);
  });

  test("a schema is turned into its Bindable once", () => {
    const schema = v.object({ a: v.string() });
    expect(fromSchema(schema)).toBe(fromSchema(schema));
  });
});
