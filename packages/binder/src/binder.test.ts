import { DataSize, Duration, Period } from "@propbind/converters";
import { argsSource, envSource, headerSource, mapSource } from "@propbind/sources";
import { describe, expect, test, vi } from "vitest";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { Bindable, Binder, PropertyMapper } from "./index.ts";

const binderOf = (record, options) => new Binder([mapSource(record)], options);
const server = Bindable.object({ host: Bindable.string, port: Bindable.integer });

describe("BindResult", () => {
  const binder = binderOf({ port: "80" });

  test("a bound one hands its value on", () => {
    const result = binder.bind("port", Bindable.integer);
    const use = vi.fn();
    result.ifBound(use);
    expect([
      result.isBound,
      result.get(),
      result.orElse(1),
      result.orElseThrow(),
      result.map(String).get(),
    ]).toEqual([true, 80, 80, 80, "80"]);
    expect(use).toHaveBeenCalledWith(80);
  });

  test("an unbound one calls nothing, and throws when asked for its value", () => {
    const result = binder.bind("other", Bindable.integer);
    const use = vi.fn();
    result.map(use).ifBound(use);
    expect([result.isBound, result.orElse(1), use.mock.calls]).toEqual([false, 1, []]);
    expect(problemsOf(result.get)).toMatchObject([{ code: "missing", name: "other" }]);
    expect(() => result.orElseThrow(() => new RangeError("mine"))).toThrow(RangeError);
  });
});

describe("Binder", () => {
  test("bindOrCreate makes a value from defaults, and names what is required", () => {
    const port = Bindable.field(Bindable.integer, { default: 25 });
    expect(binderOf({}).bindOrCreate("mail", Bindable.object({ port, host: Bindable.string }))).toStrictEqual(
      { port: 25 },
    );
    expect(binderOf({}).bindOrCreate("to", Bindable.listOf(Bindable.string))).toEqual([]);
    const host = Bindable.field(Bindable.string, { required: true });
    expect(problemsOf(() => binderOf({}).bindOrCreate("mail", Bindable.object({ host })))).toMatchObject([
      { code: "missing", name: "mail.host" },
    ]);
  });

  test("a prefix that is not canonical is refused with its right spelling", () => {
    expect(problemsOf(() => binderOf({}).bind("dataSource", server))[0].hint).toContain("data-source");
  });

  test("placeholders are off unless asked, and may see other sources", () => {
    const record = { a: "${b}", b: "own" };
    const text = (options) => binderOf(record, options).bind("a", Bindable.string).get();
    expect([
      text(),
      text({ placeholders: true }),
      text({ placeholders: [mapSource({ b: "other" })] }),
    ]).toEqual(["${b}", "own", "other"]);
  });

  test("a custom source is read once", () => {
    const properties = vi.fn(() => [{ key: "server.port", value: "1", origin: { resource: "vault" } }]);
    const source = { name: "vault", properties };
    expect([1, 2].map(() => new Binder([source]).bind("server", server).get())).toEqual([
      { port: 1 },
      { port: 1 },
    ]);
    expect(properties).toHaveBeenCalledTimes(1);
  });

  test.for([
    ["Headers", new Headers({ "OpenAPI-Validate-AppId": "${x}", "openapi-validate-time-stamp": "5" })],
    [
      "Node's object",
      { "openapi-validate-appid": "${x}", "openapi-validate-timestamp": ["5"], host: undefined },
    ],
  ])("headers from %s bind by their words, and are never expanded", ([, headers]) => {
    const target = Bindable.object({ appId: Bindable.string, timestamp: Bindable.integer });
    const binder = new Binder([headerSource(headers), mapSource({ x: "private" })], { placeholders: true });
    expect(binder.bind("openapi.validate", target).get()).toEqual({ appId: "${x}", timestamp: 5 });
  });

  test("a header that Node has as undefined is not set", () => {
    expect(new Binder([headerSource({ host: undefined })]).bind("host", Bindable.string).isBound).toBe(false);
  });

  test("an unknown key warns with a suggestion, and without its value", () => {
    const onWarning = vi.fn();
    binderOf({ "server.prot": "1" }, { onWarning }).bind("server", server, { unknownKeys: "warn" });
    expect(onWarning.mock.calls).toEqual([
      [
        {
          code: "unknown-property",
          name: "server.prot",
          message: "is not a known property",
          suggestion: "server.port",
          origin: { resource: "map" },
          hint: "Did you mean server.port?",
        },
      ],
    ]);
  });

  test("map keys that differ in symbols, or in spelling within one source, stay apart", () => {
    const sources = [
      mapSource({ "m./a/*": "1", "m.Bob": "2", "m.bob": "3", "m.-1": "4" }),
      mapSource({ "m./a/**": "5", "m.1": "6" }),
    ];
    expect(new Binder(sources).bind("m", Bindable.mapOf(Bindable.integer)).get()).toEqual({
      "/a/*": 1,
      Bob: 2,
      bob: 3,
      "-1": 4,
      "/a/**": 5,
      1: 6,
    });
  });

  test("a variable reaches the dashed key of a map of maps without making a second entry", () => {
    const sources = [envSource({ Q_EU_WEST_CPU: "2" }), mapSource({ "q.eu-west.cpu": "1", "q.eu.cpu": "3" })];
    expect(new Binder(sources).bind("q", Bindable.mapOf(Bindable.mapOf(Bindable.integer))).get()).toEqual({
      "eu-west": { cpu: 2 },
      eu: { cpu: 3 },
    });
  });

  test("where no secret file can be read, a variable that ends in _FILE is an ordinary entry", () => {
    const secrets = Bindable.mapOf(Bindable.field(Bindable.string, { sensitive: true }));
    expect(new Binder([envSource({ U_BOB_FILE: "x" })]).bind("u", secrets).get()).toEqual({
      "bob.file": "x",
    });
  });

  test("two words of digits are not one index", () => {
    expect(new Binder([envSource({ GRID_1_0: "x" })]).bind("grid[10]", Bindable.string).isBound).toBe(false);
  });

  test("a flag before a boolean word is a problem, not true", () => {
    const bind = (...argv) => new Binder([argsSource(argv)]).bind("tls", Bindable.boolean).get();
    expect(bind("--tls", "file.txt")).toBe(true);
    expect(problemsOf(() => bind("--tls", "false"))[0].hint).toContain("--tls=value");
  });
});

describe("converters", () => {
  class Employee {
    name = "";
    salary = 0;
  }
  const employees = {
    type: Employee,
    convert: (text) =>
      Object.assign(new Employee(), { name: text.split(",")[0], salary: Number(text.split(",")[1]) }),
  };
  const german = { type: "boolean", convert: (text) => text === "ja" };

  test("one for a class reads it from text, and keys still bind it", () => {
    const binder = binderOf({ a: "john,2000", b: { name: "ann" } }, { converters: [employees] });
    expect(["a", "b"].map((name) => binder.bind(name, Bindable.ofClass(Employee)).get())).toEqual([
      { name: "john", salary: 2000 },
      { name: "ann", salary: 0 },
    ]);
  });

  test("a binder's outranks the built-in, and a field's outranks both", () => {
    const own = Bindable.of({ type: "boolean", convert: (text) => text === "oui" });
    const binder = binderOf({ a: "ja", b: "ja" }, { converters: [german] });
    expect(binder.bind("", Bindable.object({ a: Bindable.boolean, b: own })).get()).toEqual({
      a: true,
      b: false,
    });
  });
});

describe("handlers", () => {
  test("the hooks run for each value, inside out", () => {
    const calls = [];
    const log =
      (hook) =>
      ({ name, value }) =>
        void calls.push(`${hook} ${name} ${JSON.stringify(value) ?? ""}`.trim());
    const handlers = [{ onStart: log("start"), onSuccess: log("success"), onFinish: log("finish") }];
    binderOf({ "s.port": "1" }, { handlers }).bind("s", server);
    expect(calls).toEqual([
      "start s",
      "start s.host",
      "finish s.host",
      "start s.port",
      "success s.port 1",
      "finish s.port 1",
      'success s {"port":1}',
      'finish s {"port":1}',
    ]);
  });

  test("onStart replaces a target and onSuccess a value", () => {
    const handler = {
      onStart: ({ name }) => (name === "s.port" ? Bindable.string : undefined),
      onSuccess: ({ name, value }) => (name === "s.host" ? value.toUpperCase() : undefined),
    };
    expect(
      binderOf({ s: { host: "a", port: "http" } }, { handlers: [handler] })
        .bind("s", server)
        .get(),
    ).toEqual({ host: "A", port: "http" });
  });

  test("onFailure swallows a problem, with or without a value, or lets it pass", () => {
    const bind = (onFailure) =>
      binderOf({ s: { host: "a", port: "x" } }, { handlers: [{ onFailure }] })
        .bind("s", server)
        .get();
    expect(bind(({ problems }) => ({ value: problems[0].code }))).toEqual({ host: "a", port: "conversion" });
    expect(bind(() => ({}))).toEqual({ host: "a" });
    expect(problemsOf(() => bind(() => {}))).toMatchObject([{ name: "s.port" }]);
  });

  test("a value that has failed reaches neither onSuccess nor onFinish", () => {
    const handler = { onSuccess: vi.fn(), onFinish: vi.fn() };
    problemsOf(() => binderOf({ port: "x" }, { handlers: [handler] }).bind("port", Bindable.integer));
    expect(handler.onSuccess).not.toHaveBeenCalled();
    expect(handler.onFinish.mock.calls).toMatchObject([[{ name: "port", value: undefined }]]);
  });

  test("a target that onStart makes sensitive is masked from then on", () => {
    const onStart = () => Bindable.field(Bindable.string, { sensitive: true });
    const binder = binderOf({ pin: "1234" }, { handlers: [{ onStart }] });
    binder.bind("pin", Bindable.string);
    expect(binder.explain("pin").winner.raw).toBe("******");
  });
});

describe("objects of other libraries", () => {
  class Pool {
    maxSize = 10;
    tags = ["a"];
    wait = Duration.parse("1s");
    retry = { times: 3, jitter: false };
    _private = 1;
    #url = "";
    #timeout = 0;
    get url() {
      return this.#url;
    }
    set url(url) {
      if (!url.includes(":")) throw new Error("needs a scheme");
      this.#url = url;
    }
    getTimeout() {
      return this.#timeout;
    }
    setTimeout(timeout) {
      this.#timeout = timeout;
    }
  }
  const record = {
    "max-size": "2",
    tags: "b,c",
    wait: "5s",
    "retry.jitter": "on",
    url: "db:x",
    timeout: "7",
    private: "2",
  };

  test("ofInstance fills the very object, through fields and setters", () => {
    const pool = new Pool();
    const { retry } = pool;
    expect(binderOf(record).bind("", Bindable.ofInstance(pool)).get()).toBe(pool);
    expect([pool.maxSize, pool.tags, `${pool.wait}`, pool.url, pool.getTimeout(), pool._private]).toEqual([
      2,
      ["b", "c"],
      "5s",
      "db:x",
      7,
      1,
    ]);
    expect(retry).toEqual({ times: 3, jitter: true });
  });

  test("ofInstance writes nothing if a value cannot be converted", () => {
    const pool = new Pool();
    expect(
      problemsOf(() => binderOf({ url: "db:x", maxSize: "x" }).bind("", Bindable.ofInstance(pool))),
    ).toHaveLength(1);
    expect(pool.url).toBe("");
  });

  test("a setter that throws is a problem with the origin", () => {
    expect(
      problemsOf(() => new Binder([envSource({ P_URL: "x" })]).bind("p", Bindable.ofClass(Pool))),
    ).toMatchObject([{ name: "p.url", message: "needs a scheme", origin: { resource: "P_URL" } }]);
  });

  test("ofClass starts from the class's defaults each time", () => {
    const target = Bindable.ofClass(Pool);
    expect(binderOf(record).bindOrCreate("", target).retry.jitter).toBe(true);
    expect(binderOf({}).bindOrCreate("", target)).toStrictEqual(new Pool());
  });

  test("PropertyMapper copies what is present and passes its conditions", () => {
    const copied = [];
    const push = (value) => copied.push(value);
    PropertyMapper.from(0).to(push);
    PropertyMapper.from(undefined).as(String).to(push);
    PropertyMapper.from(null).toCall(() => push("null"));
    PropertyMapper.from(() => 2)
      .when((n) => n > 1)
      .as((n) => n * 10)
      .to(push);
    PropertyMapper.from(2)
      .whenNot((n) => n > 1)
      .to(push);
    PropertyMapper.from(true)
      .when(Boolean)
      .toCall(() => push("called"));
    expect(copied).toEqual([0, 20, "called"]);
  });
});

describe("Bindable", () => {
  test.for([
    ["period", "2w", "14d"],
    ["dataSize", "1024KB", "1MB"],
    ["url", "HTTP://example.org", "http://example.org/"],
    ["ipAddress", "[::1]", "::1"],
  ])("%s converts its text", ([type, text, shown]) => {
    expect(String(binderOf({ it: text }).bind("it", Bindable[type]).get())).toBe(shown);
  });

  test("a delimiter must be on a list, and not empty", () => {
    for (const [target, delimiter] of [
      [Bindable.string, ";"],
      [Bindable.listOf(Bindable.string), ""],
    ])
      expect(problemsOf(() => Bindable.field(target, { delimiter }))).toMatchObject([{ code: "schema" }]);
  });

  test("an instance's Map and empty object take entries, and its own values give the types", () => {
    const instance = {
      limits: new Map([["a", 1]]),
      labels: {},
      size: DataSize.parse("1B"),
      keep: Period.parse("1d"),
    };
    binderOf({ it: { limits: { b: "2" }, labels: { c: "3" }, size: "1KB", keep: "1w" } }).bind(
      "it",
      Bindable.ofInstance(instance),
    );
    expect(instance).toEqual({
      limits: new Map([
        ["a", 1],
        ["b", 2],
      ]),
      labels: { c: "3" },
      size: new DataSize(1024n),
      keep: new Period(0, 0, 7),
    });
  });

  test("an instance's Set stays a Set", () => {
    const instance = { ports: new Set([1]) };
    binderOf({ "it.ports": "2,3,2" }).bind("it", Bindable.ofInstance(instance));
    expect(instance.ports).toEqual(new Set([2, 3]));
  });

  test("a Set drops durations of one length, and an unset one is empty", () => {
    const binder = binderOf({ waits: "60s,1m,2m" });
    const waits = Bindable.setOf(Bindable.duration);
    expect([...binder.bind("waits", waits).get()].map(String)).toEqual(["1m", "2m"]);
    expect(binder.bindOrCreate("other", waits)).toEqual(new Set());
  });

  test("a field named __proto__ becomes an own key", () => {
    const target = Bindable.object({ ["__proto__"]: Bindable.mapOf(Bindable.string) });
    const value = binderOf({ "it.proto.a": "b" }).bind("it", target).get();
    expect([Object.getPrototypeOf(value), Object.entries(value)]).toEqual([
      Object.prototype,
      [["__proto__", { a: "b" }]],
    ]);
  });
});

test("a binder still masks the secret of a target that it bound a thousand targets ago", () => {
  const binder = binderOf({ pin: "1234" });
  binder.bind("pin", Bindable.field(Bindable.string, { sensitive: true }));
  for (let i = 0; i < 1100; i++) binder.bind(`other${i}`, Bindable.string);
  expect(binder.explain("pin").winner.raw).toBe("******");
});

test("a number whose flag is given twice says so in its hint", () => {
  const binder = new Binder([argsSource(["--port=1", "--port=2"])]);
  expect(problemsOf(() => binder.bind("port", Bindable.integer))[0].hint).toMatch(/more than once/);
});
