import { createSecretKey } from "node:crypto";
import { Bindable } from "@propbind/binder";
import { type ConfigDefinition, defineConfig } from "@propbind/config";
import { duration, field, secret } from "@propbind/validation";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { slowTest } from "../../../../tooling/testing/slow.ts";
import { memoryStore } from "../../testing/memory-store.ts";
import { eventually, isolated, printed, watched } from "../../testing/watched.ts";
import { loadConfigAsync } from "../load-config-async.ts";

/** The changes, as name, before and after, when application.yml goes from one text to another. */
async function changes(app: ConfigDefinition, before: string, after: string) {
  const { live, save, events, errors } = await watched({ app }, { "application.yml": `${before}\n` });
  const { environment } = live;
  save("application.yml", `${after}\n`);
  await eventually(() => expect(live.environment !== environment || errors.length > 0).toBe(true));
  expect(errors).toEqual([]);
  return events.flat().map((change) => [change.name, change.before, change.after]);
}

const of = (entries: v.ObjectEntries) => defineConfig("app", v.object(entries));
const MASKED = ["******", "******"];

test("names are canonical, and a side that no source sets is absent", async () => {
  const app = of({ hostName: v.optional(v.string(), "local"), level: v.record(v.string(), v.string()) });
  expect(await changes(app, "app.hostName: a", "app.level.shop.http: debug")).toEqual([
    ["app.level.shop.http", undefined, "debug"],
    ["app.host-name", "a", undefined],
  ]);
});

test("a section's first key is one change", async () => {
  expect(await changes(of({ port: v.optional(v.number()) }), "other: 1", "app.port: 1")).toEqual([
    ["app.port", undefined, "1"],
  ]);
});

test("lists change item by item, however they are written", async () => {
  const app = of({ ports: v.array(v.number()) });
  expect(await changes(app, "app.ports: 1, 2, 3", "app.ports: [1, 5]")).toEqual([
    ["app.ports[1]", "2", "5"],
    ["app.ports[2]", "3", undefined],
  ]);
});

test("an empty list, and null, differ from a default", async () => {
  const app = of({
    ports: v.optional(v.array(v.number()), [1]),
    name: v.optional(v.nullable(v.string()), "a"),
  });
  expect(await changes(app, "other: 1", "app: { ports: [], name: null }")).toEqual([
    ["app.ports", undefined, "[]"],
    ["app.name", undefined, "null"],
  ]);
});

test("the same duration in another unit is no change", async () => {
  const app = of({ wait: duration(), idle: duration() });
  expect(await changes(app, "app: { wait: 60s, idle: 1s }", "app: { wait: 1m, idle: 2s }")).toEqual([
    ["app.idle", "1s", "2s"],
  ]);
});

test("a default that is new each time causes no event", async () => {
  const app = of({ id: v.optional(v.string(), () => crypto.randomUUID()) });
  expect(await changes(app, "other: 1", "other: 2")).toEqual([]);
});

test("instances that hide their state change exactly when their text does", async () => {
  class Color {
    readonly #name: string;
    constructor(name: string) {
      this.#name = name;
    }
    name = (): string => this.#name;
  }
  const color = Bindable.of({ type: Color, convert: (text) => new Color(text) });
  const app = defineConfig("app", Bindable.object({ ink: color, paper: color }));
  expect(await changes(app, "app: { ink: red, paper: white }", "app: { ink: blue, paper: white }")).toEqual([
    ["app.ink", "red", "blue"],
  ]);
});

test.each([
  ["its schema is secret()", of({ a: secret() }), "app.a: $", "app.a"],
  [
    "its section is sensitive",
    of({ a: v.pipe(v.object({ b: v.string() }), field({ sensitive: true })) }),
    "app.a.b: $",
    "app.a.b",
  ],
  ["its name looks like a secret's", of({ apiKey: v.string() }), "app.api-key: $", "app.api-key"],
  [
    "a placeholder draws it from a secret",
    of({ a: v.string() }),
    "password: $\napp.a: x${password}",
    "app.a",
  ],
  [
    "its list is drawn from a secret",
    of({ a: v.array(v.string()) }),
    "password: $\napp.a: ${password}",
    "app.a[0]",
  ],
  [
    "a transform renames it",
    defineConfig(
      "app",
      v.pipe(
        v.object({ token: v.string() }),
        v.transform(({ token }) => ({ a: token })),
      ),
    ),
    "app.token: $",
    "app.token",
  ],
])("a value is masked if %s", async (_, app, text, name) => {
  const withValue = (value: string): string => text.replace(/\$(?!\{)/, value);
  expect(await changes(app, withValue("alpha"), withValue("beta"))).toEqual([[name, ...MASKED]]);
});

test("a secret that is converted to an opaque object changes when its NAME_FILE's content does", async () => {
  const converter = { type: "key", convert: (text: string) => createSecretKey(text, "utf8") };
  const app = defineConfig(
    "app",
    Bindable.object({ a: Bindable.field(Bindable.of(converter), { sensitive: true }) }),
  );
  const { live, save } = await watched({ app }, { a: "alpha" }, { env: { APP_A_FILE: "a" } });
  save("a", "beta");
  await eventually(() => expect(live.current.app.a?.export().toString()).toBe("beta"));
});

slowTest(
  "after any run of edits, current is what a fresh load gives, and moves only if that differs",
  async () => {
    const pool = v.object({ size: v.optional(v.number(), 1), pin: v.optional(secret()) });
    const app = of({
      list: v.optional(v.array(v.number()), [1]),
      set: v.optional(v.set(v.string())),
      pools: v.optional(v.record(v.string(), pool)),
      tls: v.optional(v.nullable(pool)),
      either: v.optional(v.union([v.number(), v.array(v.string()), pool])),
      kind: v.optional(
        v.variant("type", [v.object({ type: v.literal("a") }), v.object({ type: v.literal("b") })]),
      ),
      safe: v.fallback(v.number(), 1),
      any: v.optional(v.unknown()),
    });
    const pools = [{}, { size: 1 }, { size: 2 }, { pin: "x" }, { pin: "y" }];
    const choices: Record<string, unknown[]> = {
      list: [[], [1], "1,2", [2, 1]],
      set: [[], "a,a", "a", "b"],
      pools: [{}, ...pools.flatMap((one) => [{ a: one }, { A: one }, { a: one, b: {} }])],
      tls: [null, ...pools],
      either: [1, [], ["1"], ...pools],
      kind: [{ type: "a" }, { type: "b" }],
      safe: [1, 2, "bad"],
      any: [null, "", [], {}, "1", ["1"], { 0: "1" }, { a: {} }, { a: [] }],
    };
    const edits = Object.entries(choices).map(([key, values]) =>
      fc.constantFrom(undefined, ...values).map((value) => ({ [key]: value })),
    );
    const { stores, set } = memoryStore([]);
    const options = { ...isolated({}, { PROPBIND_CONFIG_IMPORT: "memory:" }), stores };
    const { live, errors } = await watched({ app }, {}, options);
    const revealed = (config: unknown): string =>
      JSON.stringify(config, function (key, value) {
        return this[key]?.reveal?.() ?? (value instanceof Set ? { set: [...value] } : value);
      });

    let values = {};
    for (const edit of fc.sample(fc.oneof(...edits), { numRuns: 1500, seed: 1 })) {
      const { current, environment } = live;
      values = { ...values, ...edit };
      set([{ name: "memory", values: { app: values } }]);
      for (let turn = 0; turn < 100 && live.environment === environment; turn++)
        await new Promise(setImmediate);
      expect(errors).toEqual([]);
      expect(revealed(live.current), JSON.stringify(edit)).toBe(
        revealed(await loadConfigAsync({ app }, options)),
      );
      expect(live.current === current).toBe(revealed(live.current) === revealed(current));
    }
  },
);

test("credentials in a URL are masked, and its host is not", async () => {
  const found = await changes(
    of({ url: v.string() }),
    "app.url: pg://me:alpha@a/x",
    "app.url: pg://me:beta@b/x",
  );
  expect(found).toEqual([["app.url", "pg://******@a/x", "pg://******@b/x"]]);
});

test("a value from a field's own variable is masked by that variable's name, and otherwise shown", async () => {
  const from = (env: string) => v.pipe(v.string(), field({ env }));
  const app = of({ a: from("DB_PASSWORD"), b: from("REGION"), hostName: v.string() });
  const { save, events } = await watched(
    { app },
    { ".env": "DB_PASSWORD=alpha\nREGION=eu\nAPP_HOST_NAME=a\n" },
  );
  save(".env", "DB_PASSWORD=beta\nREGION=us\nAPP_HOST_NAME=b\n");
  await eventually(() => expect(events.flat().map(({ after }) => after)).toEqual(["******", "us", "b"]));
  expect(printed(events)).not.toMatch(/alpha|beta/);
});

test("a date changes only if its instant does", async () => {
  const app = of({ from: v.date(), until: v.date() });
  const after = "app: {from: 2024-03-02T01:00:00+01:00, until: 2024-04-02}";
  expect(await changes(app, "app: {from: 2024-03-02, until: 2024-04-01}", after)).toEqual([
    ["app.until", "2024-04-01T00:00:00.000Z", "2024-04-02T00:00:00.000Z"],
  ]);
});

test("a value that is a secret on one side of a change is masked on both", async () => {
  const [open, drawn] = ["app.a: alpha", "password: beta\napp.a: ${password}"];
  expect(await changes(of({ a: v.string() }), open, drawn)).toEqual([["app.a", ...MASKED]]);
  expect(await changes(of({ a: v.string() }), drawn, open)).toEqual([["app.a", ...MASKED]]);
});
