// Structure that is written inside one text or one key.
import { field, secret } from "propbind";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const x = (schema) => v.object({ x: schema });
const texts = v.array(v.string());
const mapOf = (value) => v.record(v.string(), value);
const pool = v.object({ maxSize: v.number(), name: v.optional(v.string()) });
const json = (value) => ({ files: { "application.json": JSON.stringify({ app: { x: value } }) } });
const quietly = (value) => ({ value: { x: value }, warnings: [] });

describe.for([
  ["a variable", (text) => ({ env: { APP_X: text } })],
  ["a flag", (text) => ({ argv: [`--app.x=${text}`] })],
  [".env", (text) => ({ files: { ".env": `APP_X='${text}'` } })],
  [".properties", (text) => ({ files: { "application.properties": `app.x=${text}` } })],
  ["a placeholder", (text) => ({ yaml: "app.x: ${ALL}", env: { ALL: text } })],
])("JSON in %s", ([, written]) => {
  test.for([
    [texts, '["a,1", "b"]', ["a,1", "b"]],
    [texts, "[]", []],
    [texts, "[1.10, 9007199254740993, true]", ["1.10", "9007199254740993", "true"]],
    [v.set(v.number()), " [1, 1, 2]", new Set([1, 2])],
    [v.array(pool), '[{"max-size": 3}, {"MAX_SIZE": "4"}]', [{ maxSize: 3 }, { maxSize: 4 }]],
    [pool, '{"max_size": 3}', { maxSize: 3 }],
    [mapOf(v.number()), '{"socketTimeout": 5, "a.b": 6}', { socketTimeout: 5, "a.b": 6 }],
    [mapOf(v.number()), "{}", {}],
    [mapOf(pool), '{"example.org": {"maxSize": 1}}', { "example.org": { maxSize: 1 } }],
    [v.union([texts, mapOf(v.string())]), '{"a": "1", "b": "2"}', { a: "1", b: "2" }],
    [v.union([v.number(), pool]), '{"maxSize": 3}', { maxSize: 3 }],
    [
      v.variant("type", [v.object({ type: v.literal("a") }), v.object({ type: v.literal("b") })]),
      '{"type": "b"}',
      { type: "b" },
    ],
    [v.string(), '{"a": 1}', '{"a": 1}'],
    [v.unknown(), "[1]", "[1]"],
  ])("binds %#", ([schema, text, value]) => expect(load(x(schema), written(text))).toEqual(quietly(value)));
});

describe("JSON", () => {
  test("ranks as its source does, below that source's own keys", () => {
    const setting = {
      yaml: "app.x: {a: 1, b: 1, c: 1, d: 1}",
      env: { APP_X: '{"b":2,"c":2,"d":2}', APP_X_C: "3" },
      argv: ["--app.x.d=4"],
    };
    expect(load(x(mapOf(v.number())), setting)).toEqual(quietly({ a: 1, b: 2, c: 3, d: 4 }));
    expect(load(x(texts), { yaml: "app.x: [a, b]", env: { APP_X: '["c"]' } })).toEqual(quietly(["c"]));
    expect(load(x(texts), { yaml: `app.x: '["a"]'`, env: { APP_X_0: "c" } })).toEqual(quietly(["c"]));
  });

  test("has the origin of its text, and its unknown members are named", () => {
    const env = { APP_X: '{"maxSize": "big", "nmae": "a"}' };
    expect(loadError(x(pool), { env, unknownKeys: "error" }).problems).toMatchObject([
      { code: "conversion", name: "app.x.max-size", value: "big", origin: { resource: "APP_X" } },
      { code: "unknown-property", suggestion: "app.x.name" },
    ]);
  });

  test("is not searched for placeholders again", () => {
    expect(load(x(texts), { env: { APP_X: '["${a}"]' } })).toEqual(quietly(["${a}"]));
  });

  test("in a secret file gives a secret list", () => {
    expect(
      load(x(secret(texts)), { files: { pins: '["a,b"]' }, env: { APP_X_FILE: "pins" } }).value.x.reveal(),
    ).toEqual(["a,b"]);
  });
});

describe("a key that a file wrote as one", () => {
  test.for([
    [
      mapOf(v.string()),
      {
        ".js": "1",
        js: "2",
        "./a.json": "3",
        ".": "4",
        "/users/[id]": "5",
        "[::1]:80": "6",
        "a.b": "7",
        "10.0.0.1": "8",
      },
    ],
    [mapOf(texts), { ".js": ["a"], "*.{ts,js}": ["b"], "example.org": ["c"] }],
    [
      mapOf(pool),
      {
        "example.org": { maxSize: 1 },
        "api.name.org": { maxSize: 2 },
        "/v1.0/*": { maxSize: 3 },
        "10.0.0.1": { maxSize: 4 },
      },
    ],
    [mapOf(mapOf(v.string())), { "./a.json": { ".js": "1" }, "10.0.0.1:80": { k: "2" } }],
    [v.unknown(), { ".": "./index.js", "./a.json": { import: "./a.js" }, "*.js": "x" }],
    [v.objectWithRest({ name: v.string() }, pool), { name: "n", "example.org": { maxSize: 1 } }],
  ])("keeps its dots and symbols (%#)", ([schema, value]) => {
    expect(load(x(schema), json(value))).toEqual(quietly(value));
    expect(load(x(schema), { yaml: `app.x: ${JSON.stringify(value)}` })).toEqual(quietly(value));
    expect(load(x(schema), { defaults: { app: { x: value } } })).toEqual(quietly(value));
  });

  test("is still split where it spells a path", () => {
    expect(load(x(mapOf(pool)), json({ "main.max-size": 1 }))).toEqual(quietly({ main: { maxSize: 1 } }));
    expect(load(x(v.unknown()), json({ "hibernate.format_sql": "a" }))).toEqual(
      quietly({ hibernate: { format_sql: "a" } }),
    );
  });

  test("can be patched from a higher source", () => {
    const setting = {
      ...json({ "example.org": { maxSize: 1, name: "a" } }),
      env: { APP_X_EXAMPLE_ORG_MAX_SIZE: "2" },
      argv: ["--app.x[example.org].name=b"],
    };
    expect(load(x(mapOf(pool)), setting)).toEqual(quietly({ "example.org": { maxSize: 2, name: "b" } }));
  });

  test.for([
    [mapOf(mapOf(v.string())), json({ "example.org": { k: "b" } })],
    [v.unknown(), json({ "api.example.org": "b" })],
    [v.optional(mapOf(pool)), { files: { "application.properties": "app.x.example.org.max-size=1" } }],
  ])("gets the bracket form in a hint where it is ambiguous (%#)", ([schema, setting]) => {
    expect(load(x(schema), setting).warnings).toMatchObject([
      { hint: expect.stringContaining("example.org]") },
    ]);
  });
});

describe("inherits", () => {
  const inheriting = (schema) => v.pipe(schema, field({ inherits: "app.common" }));
  const entry = v.object({
    url: v.string(),
    maxSize: v.number(),
    tags: v.optional(texts),
    pin: v.optional(secret()),
  });
  const common = "app.common: {max-size: 10, tags: [a, b]}\n";

  test.for([v.array(inheriting(entry)), inheriting(v.array(entry))])(
    "fills the entries of a list (%#)",
    (schema) => {
      expect(
        load(x(schema), { yaml: `${common}app.x: [{url: a}, {url: b, maxSize: 2, tags: [c]}]` }),
      ).toEqual(
        quietly([
          { url: "a", maxSize: 10, tags: ["a", "b"] },
          { url: "b", maxSize: 2, tags: ["c"] },
        ]),
      );
    },
  );

  test("ranks the section below an entry's own keys, whatever their sources", () => {
    const setting = {
      yaml: `${common}app.x: {a: {url: a}, b: {url: b, max-size: 2}}`,
      env: { APP_COMMON_MAX_SIZE: "20" },
    };
    expect(load(x(v.record(v.string(), inheriting(entry))), setting).value.x).toMatchObject({
      a: { maxSize: 20 },
      b: { maxSize: 2 },
    });
  });

  test("gives an inherited value its own origin, and its secrecy", () => {
    const schema = x(
      v.array(inheriting(v.object({ url: v.string(), maxSize: v.number(), pin: secret(v.number()) }))),
    );
    expect(
      loadError(schema, { yaml: "app.x: [{url: a}]\napp.common:\n  max-size: big\n  pin: abc" }).problems,
    ).toMatchObject([
      { name: "app.x[0].max-size", origin: { line: 3 }, frame: { text: "  max-size: big" } },
      { name: "app.x[0].pin", value: "******", origin: { line: 4 } },
    ]);
  });

  test("fills a required object, and leaves an optional one absent", () => {
    const sized = inheriting(v.object({ maxSize: v.number() }));
    const schema = v.object({ a: sized, b: v.optional(sized), c: v.optional(v.object({ d: sized })) });
    expect(load(schema, { yaml: "app.common.max-size: 1" }).value).toEqual({ a: { maxSize: 1 } });
  });

  test("is refused on a single value", () => {
    expect(loadError(x(inheriting(v.string()))).problems).toMatchObject([{ code: "schema", name: "app.x" }]);
  });
});

test.for([
  ["{ ca: a }", "false", false],
  ["[a, b]", "{ ca: c }", { ca: "c" }],
  ["{ ca: a }", "[b]", ["b"]],
])("in a union, the keys of %s below %s are shadowed, not unknown", ([lower, higher, value]) => {
  const schema = x(v.union([v.boolean(), texts, v.object({ ca: v.string() })]));
  const files = { "application.yml": `app.x: ${lower}`, "config/application.yml": `app.x: ${higher}` };
  expect(load(schema, { files })).toEqual(quietly(value));
});

test("a list of objects that is nearly JSON says so", () => {
  const { problems } = loadError(x(v.array(pool)), { env: { APP_X: '[{"maxSize":1},]' } });
  expect(problems[0].hint).toContain("no comma may come last");
});
