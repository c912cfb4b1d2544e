import { defineConfig, field, loadConfig, loadEnvironment, secret, url } from "propbind";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const x = (schema) => v.object({ x: schema });
const text = x(v.string());
const codesOf = (schema, setting) => load(schema, setting).warnings.map(({ code }) => code);

describe("the host's variables", () => {
  test("pm2's are its own only while pm2 is there", () => {
    const schema = v.object({ NAME: v.string(), port: v.number() });
    const setting = { prefix: "", files: { ".env": "NAME=Shop" } };
    const env = { name: "worker", port: "80" };
    expect(load(schema, { ...setting, env: { ...env, pm_id: "0" } }).value).toEqual({
      NAME: "Shop",
      port: 80,
    });
    expect(load(schema, { ...setting, env }).value.NAME).toBe("worker");
  });

  test.each([v.string(), secret()])("SSL_CERT_FILE is no NAME_FILE", (cert) => {
    const setting = { prefix: "ssl", env: { SSL_CERT_FILE: "nowhere" } };
    expect(load(v.object({ cert: v.optional(cert) }), setting)).toEqual({ value: {}, warnings: [] });
    expect(load(v.object({ certFile: v.string() }), setting).value).toEqual({ certFile: "nowhere" });
  });

  const section = v.object({ host: v.string() });
  test.each([
    v.optional(section),
    v.optional(section, { host: "a" }),
    v.object({ host: v.optional(v.string()) }),
    v.optional(v.record(v.string(), v.string())),
    v.optional(v.lazy(() => section)),
    v.optional(v.union([section, v.object({ pac: v.string() })])),
    v.optional(v.variant("type", [v.object({ type: v.literal("a") })])),
  ])("text at optional section %# does not stop a start", (proxy) => {
    const schema = v.object({ proxy });
    const { value } = load(schema, {
      prefix: "http",
      env: { HTTP_PROXY: "http://p", http_proxy: "http://p" },
    });
    expect(value).toEqual(load(schema, { prefix: "http" }).value);
  });

  test("a derived name that beats a field's own warns, and a blank one does not beat it", () => {
    const schema = x(v.pipe(v.string(), field({ env: "OWN" })));
    for (const setting of [
      { env: { OWN: "a", APP_X: "b" } },
      { env: { APP_X: "b" }, files: { ".env": "OWN=a" } },
    ])
      expect(load(schema, setting)).toEqual({
        value: { x: "b" },
        warnings: [expect.objectContaining({ message: expect.stringMatching(/APP_X.*own OWN/) })],
      });
    expect(load(schema, { env: { OWN: "a", APP_X: "" } })).toEqual({ value: { x: "a" }, warnings: [] });
    expect(load(schema, { env: { OWN: "", APP_X: "b" } })).toEqual({ value: { x: "b" }, warnings: [] });
    expect(codesOf(schema, { env: { OWN: "a" }, argv: ["--app.x=b"] })).toEqual([]);
  });
});

describe("text that a platform left unfinished", () => {
  test.each([
    ["pk_4711\n", "line-end"],
    ["pk_4711\r", "line-end"],
    ["undefined", "unfinished-value"],
    ["postgres://undefined:5432/shop", "unfinished-value"],
    ["<nil>", "unfinished-value"],
    ["https://<no value>/a", "unfinished-value"],
    ["@Microsoft.KeyVault(SecretUri=https://vault.example.org/secrets/key/1)", "unresolved-reference"],
    ["op://shop/db/password", "unresolved-reference"],
    ["postgres://ada:$(DB_PASSWORD)@db/shop", "unresolved-reference"],
  ])("%j warns, also as a secret and behind a placeholder", (value, code) => {
    expect(load(text, { env: { APP_X: value } })).toMatchObject({
      value: { x: value },
      warnings: [{ code }],
    });
    expect(codesOf(x(secret()), { env: { A: value }, yaml: "app.x: ${A}" })).toEqual([code]);
  });

  test.each([
    { env: { APP_X: "-----BEGIN KEY-----\nAAAA\n-----END KEY-----\n" } },
    { env: { APP_X: "\n" } },
    { env: { APP_X: "is undefined" } },
    { env: { APP_X: "echo $(date)" } },
    { yaml: "app.x: echo $(HOME)" },
    { yaml: "app.x: undefined" },
    { yaml: "app.x: |\n  one line\n" },
  ])("%j is quiet", (setting) => expect(codesOf(text, setting)).toEqual([]));
});

describe("a general .env file in a test", () => {
  const env = { NODE_ENV: "test" };
  const list = x(v.array(v.string()));

  test.each([
    [text, { ".env": "APP_X=dev", "application-test.yml": "app.x: test" }],
    [
      text,
      { ".env.local": "APP_X=dev", "application.yml": "spring.config.activate.on-profile: test\napp.x: t" },
    ],
    [x(v.pipe(v.string(), field({ env: "URL" }))), { ".env": "URL=dev", "application-test.yml": "app.x: t" }],
    [list, { ".env": "APP_X_0=dev", "application-test.yml": "app.x: [t]" }],
    [list, { ".env": "APP_X=a", "application-test.yml": "app.x: [a, b]" }],
    [text, { ".env": "APP_X=postgres://db/shop", "application-test.yml": "app.x: ${APP_X}_test" }],
  ])("warns where it hides the profile's value: %#", (schema, files) => {
    expect(load(schema, { env, files }).warnings).toMatchObject([
      { code: "dotenv-in-test", message: expect.stringMatching(/application.*\.yml:/) },
    ]);
  });

  test.each([
    { ".env": "APP_X=same", "application-test.yml": "app.x: same" },
    { ".env": "APP_X=dev", "application-test.yml": "app.x: ${APP_X:test}" },
    { ".env": "APP_X=dev", "application.yml": "app.x: plain" },
    { ".env": "APP_X=dev", ".env.test": "APP_X=mine", "application-test.yml": "app.x: test" },
  ])("is quiet in %j", (files) => expect(codesOf(text, { env, files })).toEqual([]));

  test.each([
    ["APP_X=a, b", "[a, b]"],
    ["APP_X=a, b", "a, b"],
    ['APP_X=["a", "b"]', "[a, b]"],
    ["APP_X_0=a\nAPP_X_1=b", "[a, b]"],
    ["APP_X_0=a\nAPP_X_1=b", "a,b"],
    ["APP_X_0=a", "['${APP_X_0}']"],
  ])("is quiet where %j has the items of %s", (dotenv, items) => {
    const files = { ".env": dotenv, "application-test.yml": `app.x: ${items}` };
    expect(codesOf(list, { env, files })).toEqual([]);
  });

  test("is quiet under another profile", () => {
    const files = { ".env": "APP_X=mine", "application-dev.yml": "app.x: ours" };
    expect(codesOf(text, { env: { NODE_ENV: "dev" }, files })).toEqual([]);
  });
});

test.each([
  [v.optional(v.pipe(v.string(), v.url())), { APP_X: "" }],
  [v.optional(v.object({ host: v.string(), port: v.number() })), { APP_X_HOST: "", APP_X_PORT: "" }],
  [v.optional(v.object({ host: v.string(), url: url() })), { APP_X_HOST: "" }],
])("a blank variable that breaks optional field %# is told of blankIsUnset", (schema, env) => {
  expect(loadError(x(schema), { env }).message).toContain("blankIsUnset");
  expect(load(x(schema), { env, blankIsUnset: true }).value).toEqual({});
});

test("a blank secret warns only if it is required, and no config file wrote it so", () => {
  expect(codesOf(x(v.optional(secret())), { env: { APP_X: "" } })).toEqual([]);
  expect(codesOf(x(secret()), { yaml: 'app.x: ""' })).toEqual([]);
  expect(codesOf(x(secret()), { yaml: "app.x:" })).toEqual(["blank-secret"]);
  expect(codesOf(x(secret()), { yaml: "app.x: ${PIN:}" })).toEqual(["blank-secret"]);
});

test("a further member of a variable's JSON warns only if it is nearly a field that stays unset", () => {
  const schema = x(v.object({ username: v.optional(v.string()) }));
  const codes = (json) => codesOf(schema, { env: { APP_X: JSON.stringify(json) } });
  expect(codes({ username: "ada", engine: "pg", usernames: "a" })).toEqual([]);
  expect(codes({ usernme: "ada" })).toEqual(["unknown-property"]);
});

test("under the empty prefix, an unknown key warns inside a section, unless unknownKeys is stated", () => {
  const schema = v.object({ db: v.object({ poolSize: v.optional(v.number(), 5) }) });
  const setting = { prefix: "", yaml: "db.pool-szie: 50\nother.key: 1" };
  expect(load(schema, setting).warnings).toMatchObject([{ suggestion: "db.pool-size" }]);
  expect(codesOf(schema, { ...setting, unknownKeys: "ignore" })).toEqual([]);
});

test.each([
  "APP_PIN",
  "app_pin",
  "env.APP_PIN",
  "OWN",
  "app.app.pin",
  "app.db.pin",
  "app.a.b.pin",
  "default.app.pin",
])("a secret that a file has under %s is masked", (key) => {
  const files = { "application.yml": `${key}: hunter2\napp.card.pin: shown` };
  const environment = loadEnvironment({ files, env: {}, onWarning() {} });
  const schema = v.object({
    pin: v.optional(v.pipe(secret(), field({ env: "OWN" }))),
    db: v.object({ host: v.optional(v.string()) }),
    card: v.object({ pin: v.string() }),
  });
  loadConfig({ app: defineConfig("app", schema) }, { environment });
  expect(environment.explain(key).winner.raw).toBe("******");
  expect(environment.explain("app.card.pin").winner.raw).toBe("shown");
});
