// What belongs to the caller stays the caller's, and nothing of the binder's reaches the caller's code.
import { Bindable, defineConfig, field, loadConfig, secret, url } from "propbind";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { load, loadError } from "../../../tooling/testing/load.ts";

const x = (schema) => v.object({ x: schema });
const codesOf = (schema, setting) =>
  loadError(schema, setting).problems.map(({ code, name }) => `${code} ${name}`);

describe("freezing", () => {
  const shared = () => ({ cache: new Map(), since: new Date(0), link: new URL("http://h/"), list: [] });
  const expectOpen = (own) => {
    own.cache.set("a", 1);
    own.since.setTime(1);
    own.link.port = "81";
    own.list.push(1);
    own.added = true;
    expect(own.link.href).toBe("http://h:81/");
  };
  const env = { APP_X: "a" };

  test.for([
    [
      "a transform of text",
      (own) =>
        v.pipe(
          v.string(),
          v.transform(() => own),
        ),
      env,
    ],
    [
      "a transform of a section",
      (own) =>
        v.pipe(
          v.object({ a: v.string() }),
          v.transform(() => own),
        ),
      { APP_X_A: "a" },
    ],
    [
      "a transform in a union",
      (own) =>
        v.union([
          v.number(),
          v.pipe(
            v.string(),
            v.transform(() => own),
          ),
        ]),
      env,
    ],
    [
      "a converter",
      (own) => v.pipe(v.unknown(), field({ converter: { type: "own", convert: () => own } })),
      env,
    ],
  ])("what %s returns is left as it is", ([, schemaOf, variables]) => {
    const own = shared();
    const { value } = load(x(schemaOf(own)), { env: variables });
    expect(value.x).toBe(own);
    expect(Object.isFrozen(value)).toBe(true);
    expectOpen(own);
  });

  test.for([
    ["an untyped default", (own) => x(v.optional(v.unknown(), own)), {}],
    [
      "a default that is patched",
      (own) => x(v.optional(v.record(v.string(), v.unknown()), own)),
      { APP_X_B: "b" },
    ],
    ["a section's default", (own) => v.optional(x(v.unknown()), { x: own }), {}],
    ["a fallback", (own) => x(v.fallback(v.object({ n: v.number() }), own)), { APP_X_N: "x" }],
    [
      "a Bindable's default",
      (own) => Bindable.object({ x: Bindable.field(Bindable.any, { default: own }) }),
      {},
    ],
  ])("%s is copied, and the copy is frozen", ([, schemaOf, variables]) => {
    const own = shared();
    const { value } = load(schemaOf(own), { env: variables });
    expectOpen(own);
    expect(value.x.link.href).toBe("http://h/");
    expect(() => value.x.cache.set("a", 1)).toThrow(TypeError);
    expect(() => value.x.list.push(1)).toThrow(TypeError);
  });

  test("a URL that is a default stays open, and a handler's object too", () => {
    const own = shared();
    const handlers = [{ onSuccess: ({ name }) => (name === "app.y" ? own : undefined) }];
    load(v.object({ x: v.optional(url(), own.link), y: v.unknown() }), { env: { APP_Y: "a" }, handlers });
    expectOpen(own);
  });

  test("an instance can be bound again", () => {
    const app = defineConfig("app", Bindable.ofInstance({ size: 1, inner: { size: 1 } }));
    const bind = (size) =>
      loadConfig({ app }, { env: { APP_SIZE: size, APP_INNER_SIZE: size }, argv: [] }).app;
    bind("2");
    expect(bind("3")).toEqual({ size: 3, inner: { size: 3 } });
  });
});

describe("a value that failed", () => {
  test.for([
    ["an untyped field", (spy) => x(v.pipe(v.unknown(), v.transform(spy)))],
    ["a check across untyped fields", (spy) => v.pipe(x(v.unknown()), v.check(spy))],
    ["a custom schema", (spy) => x(v.custom(spy))],
    ["a message", (spy) => x(v.string(spy))],
    ["a fallback's function", (spy) => x(v.fallback(v.string(), (dataset) => dataset && spy(dataset)))],
  ])("does not reach %s", ([, schemaOf]) => {
    const spy = vi.fn();
    expect(codesOf(schemaOf(spy), { argv: ["--app.x=${UNSET}"] })).toEqual(["placeholder app.x"]);
    expect(spy).not.toHaveBeenCalled();
  });

  test("is text for a fallback and for the handlers around it", () => {
    const onSuccess = vi.fn();
    const { value } = load(x(v.fallback(v.number(), 1)), { env: { APP_X: "a" }, handlers: [{ onSuccess }] });
    expect([value, onSuccess.mock.calls.map(([event]) => event.value)]).toEqual([{ x: 1 }, ["a", { x: 1 }]]);
  });

  test("leaves the problems of its neighbours to be found", () => {
    const schema = v.object({
      list: v.array(v.pipe(v.number(), v.maxValue(5))),
      pool: v.object({ size: v.number(), name: v.string(), to: v.pipe(v.string(), v.email()) }),
    });
    expect(codesOf(schema, { yaml: "app: {list: [x, 9], pool: {size: x, to: x}}" })).toEqual([
      "conversion app.list[0]",
      "conversion app.pool.size",
      "validation app.list[1]",
      "validation app.pool.to",
      "missing app.pool.name",
    ]);
  });
});

test.for([
  ["a secret file that cannot be read", { env: { APP_X_FILE: "nowhere" } }, "unreadable"],
  ["a secret that is set twice", { env: { APP_X_FILE: "nowhere", APP_X: "a" } }, "duplicate"],
  ["a placeholder without a value", { yaml: "app.x: ${UNSET}" }, "placeholder"],
  ["a flag without a value", { argv: ["--app.x"] }, "conversion"],
])("neither ignoreInvalidFields nor a fallback excuses %s", ([, setting, code]) => {
  expect(codesOf(x(v.optional(secret(), "dev")), { ...setting, ignoreInvalidFields: true })).toEqual([
    `${code} app.x`,
  ]);
  expect(codesOf(x(v.fallback(secret(), "dev")), setting)).toEqual([`${code} app.x`]);
});

describe("a default that throws", () => {
  const broken = () => {
    throw new Error("no such file");
  };
  const schema = v.object({
    cert: v.optional(v.string(), broken),
    tls: v.optional(v.object({ key: v.string() }), broken),
    port: v.optional(v.pipe(v.number(), v.maxValue(10, "too big"))),
  });
  const env = { APP_CERT: "c", APP_TLS_KEY: "k" };

  test("is harmless where a source sets the value", () => {
    expect(load(schema, { env }).value).toEqual({ cert: "c", tls: { key: "k" } });
    expect(loadError(schema, { env: { ...env, APP_PORT: "99" } }).problems).toMatchObject([
      { message: "too big" },
    ]);
  });

  test("is a problem of its field where it is needed", () => {
    expect(codesOf(schema, { env: { APP_TLS_KEY: "k" } })).toEqual(["validation app.cert"]);
  });
});

test("an undefinedable field that nothing sets is missing", () => {
  expect(codesOf(x(v.undefinedable(v.string())), {})).toEqual(["missing app.x"]);
});

test("an undefinedable field must be set even with a default, which valibot uses only for a key that is there", () => {
  expect(loadError(x(v.undefinedable(v.string(), "d")), {}).problems).toMatchObject([
    { name: "app.x", message: "must be set" },
  ]);
});

test("an instance of the user's own class that a hook gives is handed over as it is", () => {
  class Client {}
  const client = new Client();
  const handlers = [{ onSuccess: ({ name }) => (name === "app.x" ? client : undefined) }];
  const { value } = load(Bindable.object({ x: Bindable.any }), { env: { APP_X: "a" }, handlers });
  expect([value.x === client, Object.isFrozen(client)]).toEqual([true, false]);
});

test("an error of a hook's own reaches the caller as it is", () => {
  const onStart = ({ name }) => {
    if (name === "app.x") throw new RangeError("mine");
  };
  expect(() => load(x(v.string()), { handlers: [{ onStart }] })).toThrow(RangeError);
});
