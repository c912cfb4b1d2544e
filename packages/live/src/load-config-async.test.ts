import { defineConfig, loadConfig } from "@propbind/config";
import { loadEnvironment } from "@propbind/environment";
import { secret } from "@propbind/validation";
import * as v from "valibot";
import { expect, onTestFinished, test } from "vitest";
import { errorOf } from "../../../tooling/testing/failure.ts";
import { memoryStore } from "../testing/memory-store.ts";
import { app, isolated, printed, rejectionOf } from "../testing/watched.ts";
import { loadConfigAsync } from "./load-config-async.ts";
import type { StoreDocument } from "./stores/config-store.ts";

const IMPORT = "propbind.config.import: memory:shop\n";
const all = defineConfig("app", v.record(v.string(), v.string()));
const db = defineConfig("db", v.object({ pin: v.optional(secret()) }));

function setUp(documents: readonly StoreDocument[] | Error | undefined, files = {}, env = {}) {
  return { ...isolated({ "application.yml": IMPORT, ...files }, env), ...memoryStore(documents) };
}

test("with no remote import it gives what loadConfig gives, and asks no store", async () => {
  const options = setUp([], { "application.yml": "app.port: 1" }, { APP_NAME: "shop" });
  expect(await loadConfigAsync({ app }, options)).toEqual(loadConfig({ app }, options));
  expect(options.requests).toEqual([]);
});

test.each(["etcd://h/shop/", "optional:etcds://h/shop/", "configserver:http://h", "memory:shop"])(
  "loadConfig refuses %s and says what to call",
  (location) => {
    const options = isolated({}, { PROPBIND_CONFIG_IMPORT: location });
    expect(errorOf(() => loadConfig({ app }, options)).message).toContain("loadConfigAsync");
  },
);

test("a store ranks above its importer, and below later imports, profile files and variables", async () => {
  const options = setUp(
    [
      { name: "high", values: { app: { a: "store", b: "store", c: "store", d: "store" } } },
      { name: "low", values: { "app.a": "low", "app.e": "low" } },
      { name: "prod", profile: "prod", values: { "app.f": "store prod" } },
      { name: "dev.yml", profile: "dev", content: "not: [parsed" },
    ],
    {
      "application.yml": "propbind.config.import: memory:shop, later.yml\napp.a: importer",
      "later.yml": "app.b: later",
      "application-prod.yml": "app: { c: profile, f: profile }",
    },
    { APP_D: "variable", PROPBIND_PROFILES_ACTIVE: "prod" },
  );
  const config = await loadConfigAsync({ all }, options);
  expect(config.all).toEqual({
    a: "store",
    b: "later",
    c: "profile",
    d: "variable",
    e: "low",
    f: "store prod",
  });
  expect(options.requests).toMatchObject([
    { location: "shop", profiles: ["prod"], signal: { aborted: true } },
  ]);
});

test("a document's conditions and placeholders work as in a file", async () => {
  const on = (profile: string): string => `---\npropbind.config.activate.on-profile: ${profile}\n`;
  const content = `app.name: \${REGION}\napp.port: 1\n${on("prod")}app.port: 2\n${on("dev")}app.port: 3\n`;
  const options = setUp([{ name: "shop.yml", content }], {}, { REGION: "eu", NODE_ENV: "prod" });
  expect((await loadConfigAsync({ app }, options)).app).toEqual({ name: "eu", port: 2 });
});

test("a bad value is reported with its document, line and code frame", async () => {
  const error = await rejectionOf(
    loadConfigAsync({ app }, setUp([{ name: "shop.yml", content: "app:\n  port: many" }])),
  );
  expect(error.message).toContain("shop.yml:2:9\n    2 |   port: many");
});

test("the values of a sensitive document are masked, and hold no placeholders", async () => {
  const documents = (port: string) => [
    { name: "vault", sensitive: true, values: { app: { port, name: "a${b}" } } },
  ];
  expect((await loadConfigAsync({ app }, setUp(documents("1")))).app.name).toBe("a${b}");
  expect(printed(await rejectionOf(loadConfigAsync({ app }, setUp(documents("hunter2")))))).not.toContain(
    "hunter2",
  );
});

test("a store can choose neither imports nor profiles, and is told so", async () => {
  const content = "propbind.config.import: private.yml, memory:other\nspring.profiles.active: prod";
  const options = setUp([{ name: "shop.yml", content }], {
    "private.yml": "app.name: private",
    "application-prod.yml": "app.port: 2",
  });
  expect((await loadConfigAsync({ app }, options)).app).toEqual({ port: 80 });
  expect(options.requests).toHaveLength(1);
  expect(options.warnings.map(({ name }) => name)).toEqual([
    "propbind.config.import",
    "spring.profiles.active",
  ]);
});

test("a placeholder in a local import does not see a store's values", async () => {
  const options = setUp([{ name: "shop", values: { which: "private" } }], {
    "application-default.yml": "propbind.config.import: ${which:public}.yml",
    "public.yml": "app.name: public",
    "private.yml": "app.name: private",
  });
  expect((await loadConfigAsync({ app }, options)).app.name).toBe("public");
});

test("a store cannot choose the file of a secret, through a placeholder or a .env of its own", async () => {
  const files = { ".env": "DB_PIN_FILE=${where:-public}", public: "1", private: "2" };
  const steered = setUp([{ name: "shop", values: { where: "private" } }], files);
  expect((await rejectionOf(loadConfigAsync({ db }, steered))).message).toContain(
    "its path comes from a store",
  );
  const dotenv = setUp([{ name: "shop.env", content: "DB_PIN_FILE=private" }], { private: "2" });
  expect((await rejectionOf(loadConfigAsync({ db }, dotenv))).message).toContain(
    "a name that ends in one of",
  );
});

test("a location that does not exist is an error, unless it is optional", async () => {
  expect((await rejectionOf(loadConfigAsync({ app }, setUp(undefined)))).problems).toMatchObject([
    { code: "not-found", value: "memory:shop", origin: { resource: "application.yml", line: 1 } },
  ]);
  const optional = setUp(undefined, { "application.yml": "propbind.config.import: optional:memory:shop" });
  expect((await loadConfigAsync({ app }, optional)).app.port).toBe(80);
});

test("a store's error loses its fields and the location's credentials", async () => {
  const thrown = Object.assign(new Error("hunter2 is wrong"), { headers: { authorization: "s.abcdef" } });
  const options = setUp(thrown, { "application.yml": "propbind.config.import: memory://me:hunter2@host/db" });
  const error = await rejectionOf(loadConfigAsync({ app }, options));
  expect(error.problems).toMatchObject([{ code: "unavailable", message: "is unavailable: ****** is wrong" }]);
  expect(printed(error)).not.toMatch(/hunter2|abcdef/);
});

test.each(["file", "c", "vault:"])("a store with the scheme %s is refused", async (scheme) => {
  const stores = [{ scheme, read: async () => [] }];
  expect((await rejectionOf(loadConfigAsync({ app }, { ...isolated(), stores }))).problems[0]?.code).toBe(
    "invalid-option",
  );
});

test.for([
  ["cwd", new URL("file:///app")],
  ["argv", false],
])("a wrong value for %s is refused by the option's name", async ([name, value]) => {
  await expect(loadConfigAsync({ app }, { ...setUp([]), [name]: value })).rejects.toMatchObject({
    problems: [{ code: "invalid-option", message: expect.stringContaining(name) }],
  });
});

test("the arguments may be any iterable", async () => {
  const options = { ...setUp([]), argv: new Set(["--app.port=7"]) };
  expect((await loadConfigAsync({ all }, options)).all).toEqual({ port: "7" });
});

test.for([{ values: undefined }, { values: null }, { content: null }])(
  "a store's document with %o is a problem that names it",
  async (document) => {
    const { problems } = await rejectionOf(loadConfigAsync({ all }, setUp([{ name: "a.yml", ...document }])));
    expect(problems).toMatchObject([{ code: "unreadable", origin: { resource: "a.yml" } }]);
  },
);

test("a call that is aborted already, or wrong, asks no store", async () => {
  const options = setUp([]);
  const signal = AbortSignal.abort(new Error("enough"));
  await expect(loadConfigAsync({ app }, { ...options, signal })).rejects.toThrow("enough");
  await expect(loadConfigAsync({ app: 80 }, options)).rejects.toThrow("defineConfig");
  const environment = loadEnvironment(isolated());
  await expect(loadConfigAsync({ app }, { ...options, environment })).rejects.toThrow("option environment");
  expect(options.requests).toEqual([]);
});

test("a scheme that no store has is a problem at its import", async () => {
  const options = setUp([], { "application.yml": "propbind.config.import: vault:shop" });
  expect((await rejectionOf(loadConfigAsync({ app }, options))).problems).toMatchObject([
    { value: "vault:shop", origin: { resource: "application.yml", line: 1 } },
  ]);
});

test.for([
  ["optional:memory:shop", "memory:shop"],
  ["memory:shop", "optional:memory:shop"],
])("a location that is named as %s and as %s is read once, and must exist", async ([inFile, inVariable]) => {
  const files = { "application.yml": `propbind.config.import: ${inFile}` };
  const options = setUp(undefined, files, { PROPBIND_CONFIG_IMPORT: inVariable });
  expect((await rejectionOf(loadConfigAsync({ app }, options))).problems).toMatchObject([
    { code: "not-found", hint: expect.stringContaining("optional:") },
  ]);
  expect(options.requests).toHaveLength(1);
});

test("a store's error keeps the parts of its location that are no credentials", async () => {
  const files = { "application.yml": "propbind.config.import: memory://me:hunter2@vault.test/db" };
  const error = await rejectionOf(loadConfigAsync({ app }, setUp(new Error("vault.test timed out"), files)));
  expect(error.problems[0]?.message).toBe("is unavailable: vault.test timed out");
});

test("a secret's file that is absent is the problem that loadConfig reports", async () => {
  const options = isolated({}, { DB_PIN_FILE: "absent" });
  const { problems } = await rejectionOf(loadConfigAsync({ db }, options));
  expect(problems).toEqual(errorOf(() => loadConfig({ db }, options)).problems);
});

test("many imports cause no warning of Node's about listeners", async () => {
  const warnings = [];
  const note = ({ name }) => warnings.push(name);
  process.on("warning", note);
  onTestFinished(() => void process.off("warning", note));
  const imports = Array.from({ length: 12 }, (_, i) => `memory:shop${i}`);
  const options = setUp([], { "application.yml": `propbind.config.import: ${imports}` });
  await loadConfigAsync({ app }, options);
  await new Promise(setImmediate);
  expect(options.requests).toHaveLength(12);
  expect(warnings).not.toContain("MaxListenersExceededWarning");
});
