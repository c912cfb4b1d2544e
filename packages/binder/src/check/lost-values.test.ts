// Ways in which a value could reach the wrong field, or none, without a word.
import { Secret } from "@propbind/converters";
import { field, secret } from "@propbind/validation";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const texts = v.record(v.string(), v.string());
const port = v.object({ port: v.optional(v.number(), 1) });

describe("the variable of a field with a longer name", () => {
  test("does not cancel a null", () => {
    const schema = v.object({
      proxy: v.nullable(v.string()),
      tls: v.nullable(port),
      proxyPort: v.number(),
      tlsMode: v.string(),
    });
    expect(
      load(schema, { yaml: "app: {proxy: null, tls: null}", env: { APP_PROXY_PORT: "1", APP_TLS_MODE: "x" } })
        .value,
    ).toMatchObject({ proxy: null, tls: null });
  });

  test("is no entry of a map, an untyped value or a list", () => {
    const schema = v.object({
      db: texts,
      dbPin: v.string(),
      opt: v.unknown(),
      optLevel: v.string(),
      host: v.optional(v.array(v.string())),
      host1: v.string(),
    });
    const env = { APP_DB_PIN: "1", APP_DB_USER: "u", APP_OPT_LEVEL: "2", APP_HOST_1: "3" };
    expect(load(schema, { yaml: "app.opt: [a]", env }).value).toEqual({
      db: { user: "u" },
      dbPin: "1",
      opt: ["a"],
      optLevel: "2",
      host1: "3",
    });
  });
});

test.for([
  ["a line without its space", port, { yaml: "app:\n  port:8080" }],
  [
    "such a line over another file's keys",
    v.object({ db: port }),
    { yaml: "app.db.port: 1", files: { "config/application.yml": "app:\n  db:\n    port=2" } },
  ],
  [
    "broken JSON in a map's variable",
    v.object({ m: texts }),
    { yaml: "app.m.a: 1", env: { APP_M: "{a: 2}" } },
  ],
  [
    "a variable with a new key of two words",
    v.record(v.string(), port),
    { env: { APP_READ_ONLY_PORT: "2" } },
  ],
])("%s gets a warning", ([, schema, setting]) => {
  expect(load(schema, setting).warnings).toMatchObject([{ code: "ignored-value" }]);
});

describe.for([
  ["map", texts],
  ["object", port],
])("text in the variable of a top-level %s", ([, section]) => {
  const warningsOf = (fields, setting) => load(v.object(fields), { prefix: "", ...setting }).warnings;
  const own = v.pipe(section, field({ env: "TOGGLES" }));

  test.for([
    ["it is JSON that a shell took the quotes from", { flags: section }, { env: { FLAGS: "{port:2}" } }],
    ["the key is the variable's name", { FLAGS: section }, { env: { FLAGS: "beta" } }],
    ["the name has two words", { featureFlags: section }, { env: { FEATURE_FLAGS: "beta" } }],
    ["that variable is in .env", { FLAGS: section }, { files: { ".env": "FLAGS=beta" } }],
    ["only named variables bind", { FLAGS: section }, { env: { FLAGS: "beta" }, variables: "named" }],
    ["there is a prefix", { flags: section }, { env: { SHOP_FLAGS: "beta" }, envPrefix: "SHOP" }],
    ["the field names the variable", { flags: own }, { env: { TOGGLES: "beta" } }],
  ])("warns if %s", ([, fields, setting]) => {
    expect(warningsOf(fields, setting)).toMatchObject([{ code: "ignored-value" }]);
  });

  test("is taken for another program's otherwise", () => {
    expect(warningsOf({ debug: section }, { env: { DEBUG: "app:*" } })).toEqual([]);
  });

  test("is not quoted in the warning, and gets no advice about YAML", () => {
    const warnings = warningsOf({ DB: section }, { env: { DB: "pin=hunter2" } });
    expect(warnings).toMatchObject([{ hint: expect.stringContaining("as JSON") }]);
    expect(JSON.stringify(warnings)).not.toContain("hunter2");
  });
});

describe.for([
  ["", "mailProvider"],
  ["mail", "provider"],
])("a variable that spells a section gets no warning, under the prefix %j,", ([prefix, key]) => {
  const loadWith = (type, yaml) =>
    load(v.object({ [key]: v.object({ type }) }), { prefix, yaml, env: { MAIL_PROVIDER: "ses" } });
  const result = { value: { [key]: { type: "ses" } }, warnings: [] };

  test("if a field inside names it", () => {
    expect(loadWith(v.pipe(v.string(), field({ env: "MAIL_PROVIDER" })))).toEqual(result);
  });

  test("if a placeholder draws on it", () => {
    const name = [prefix, key, "type"].filter(Boolean).join(".");
    expect(loadWith(v.string(), `${name}: \${MAIL_PROVIDER}`)).toEqual(result);
    expect(loadWith(v.string(), `${name}: \${via}\nvia: \${MAIL_PROVIDER}`)).toEqual(result);
  });
});

test("broken JSON in the variable of a definition's prefix gets a warning", () => {
  expect(load(port, { env: { APP: "{port:2}" } }).warnings).toMatchObject([{ code: "ignored-value" }]);
});

describe("a member of JSON", () => {
  const fields = {
    host: v.string(),
    ports: v.array(v.number()),
    ssl: v.union([v.boolean(), v.string()]),
    pools: v.union([v.literal(false), v.array(port)]),
    pair: v.tuple([port]),
  };
  const schema = v.object({ db: v.partial(v.object(fields)) });
  const warningsOf = (json) =>
    load(schema, { env: { APP_DB: JSON.stringify(json) }, files: { ".env": "APP_UNRELATED=1" } }).warnings;

  test.for([
    [{ host: ["a"] }, "app.db.host[0]"],
    [{ host: { name: "a" } }, "app.db.host.name"],
    [{ ports: { http: 80 } }, "app.db.ports.http"],
    [{ ssl: { mode: "a" } }, "app.db.ssl.mode"],
  ])("warns if it has a field's name and another form: %j", ([json, name]) => {
    expect(warningsOf(json)).toMatchObject([{ code: "unknown-property", name }]);
  });

  test.for([{ engine: { name: "a" } }, { pools: [{ port: 2, id: 1 }] }, { pair: [{ port: 2, id: 1 }] }])(
    "is left to other readers if no field has its name: %j",
    (json) => expect(warningsOf(json)).toEqual([]),
  );
});

describe("under the empty prefix, keys or items for a single value", () => {
  const schema = v.object({ origin: v.optional(v.string(), "*") });

  test.for(["origin: [a]", "origin: {host}", "origin.host: a"])("warn: %s", (yaml) => {
    expect(load(schema, { prefix: "", yaml }).warnings).toMatchObject([
      { code: "unknown-property", hint: expect.stringContaining("origin takes one value") },
    ]);
  });

  test("warn over a lower file's value", () => {
    const files = { "application.yml": "origin: a", "config/application.yml": "origin: [b]" };
    expect(load(schema, { prefix: "", files }).warnings).toMatchObject([{ name: "origin[0]" }]);
  });

  test("are another program's if they are variables", () => {
    expect(load(schema, { prefix: "", env: { ORIGIN_HOST: "b" } }).warnings).toEqual([]);
  });
});

describe("a variant", () => {
  const tag = (name) => v.pipe(v.literal(name), field({ env: "KIND" }));
  const variant = v.variant("type", [
    v.object({ type: tag("a"), ...port.entries }),
    v.object({ type: tag("b"), ...port.entries }),
  ]);

  test("does not patch another option's default", () => {
    expect(load(v.optional(variant, { type: "a", port: 9 }), { yaml: "app.type: b" }).value).toEqual({
      type: "b",
      port: 1,
    });
  });

  test("is chosen by its key's own variable", () => {
    expect(load(v.optional(variant), { env: { KIND: "b" } }).value).toEqual({ type: "b", port: 1 });
  });
});

test("NAME_FILE sets an entry of a map of secrets, and a secret list", () => {
  const schema = v.object({ users: v.record(v.string(), secret()), pins: secret(v.array(v.number())) });
  const { users, pins } = load(schema, {
    files: { pw: "1,2" },
    env: { APP_USERS_BOB_FILE: "pw", APP_PINS_FILE: "pw" },
  }).value;
  expect([Object.keys(users), users.bob.reveal(), pins.reveal()]).toEqual([["bob"], "1,2", [1, 2]]);
  expect(Object.isFrozen(pins.reveal())).toBe(true);
});

test("a placeholder in NAME_FILE that has no value is reported as that", () => {
  expect(
    loadError(secret(), { prefix: "app.pw", files: { ".env": "APP_PW_FILE=${RUN_DIR}/pw" } }).message,
  ).toContain("${RUN_DIR} has no value");
});

test("a placeholder that finds a flag without = is a problem", () => {
  expect(
    loadError(port, { yaml: "app.port: ${port:80}", argv: ["--port", "9000"] }).problems[0].hint,
  ).toContain("--port=value");
});

test("a Secret among the defaults is never expanded", () => {
  expect(load(secret(), { defaults: { app: new Secret("a${b:c}") } }).value.reveal()).toBe("a${b:c}");
});

describe("control keys", () => {
  test("work in .env, with a prefix too", () => {
    const files = { ".env": "PROPBIND_PROFILES_ACTIVE=p", "application-p.yml": "app.port: 2" };
    expect(load(port, { files, envPrefix: "SHOP" }).value.port).toBe(2);
    expect(load(port, { files: { ".env": `PROPBIND_APPLICATION_JSON='{"app.port": 3}'` } }).value.port).toBe(
      3,
    );
  });

  test("a blank location leaves the search as it is", () => {
    expect(load(port, { yaml: "app.port: 2", env: { SPRING_CONFIG_LOCATION: "" } }).value.port).toBe(2);
  });

  test("a mistyped condition is a problem", () => {
    const { problems } = loadError(port, {
      yaml: "app.port: 2\n---\npropbind.config.activate.on-profiles: prod\napp.port: 3",
    });
    expect(problems).toMatchObject([{ code: "invalid-property", value: "on-profiles", origin: { line: 3 } }]);
  });
});

describe("a deprecated key", () => {
  const old = (schema, deprecated) => v.pipe(v.optional(schema), field({ deprecated }));

  test("in a section that is bound later still sets its replacement", () => {
    const legacy = v.optional(v.object({ host: old(v.string(), { replacement: "app.host" }) }));
    const { value } = load(v.object({ host: v.string(), legacy }), { yaml: "app.legacy.host: a" });
    expect(value.host).toBe("a");
  });

  test("whose replacement is a map's entry names that entry, and keeps its own value", () => {
    const schema = v.object({ tags: texts, id: old(v.string(), { replacement: "tags[X-Id]" }) });
    expect(load(schema, { yaml: "app.id: a" })).toEqual({
      value: { tags: {}, id: "a" },
      warnings: [expect.objectContaining({ hint: "Use app.tags[X-Id] instead." })],
    });
  });

  test("is not outranked by a variable that only starts with its replacement's name", () => {
    const schema = v.object({ host: v.string(), server: old(v.string(), { replacement: "host" }) });
    expect(load(schema, { env: { APP_SERVER: "a", APP_HOST_KIND: "b" } }).value.host).toBe("a");
  });

  test("without a replacement warns, and advises nothing", () => {
    const { warnings } = load(v.object({ id: old(v.string(), { reason: "Unused" }) }), { yaml: "app.id: a" });
    expect(warnings.map(({ code, hint }) => [code, hint])).toEqual([["deprecated", undefined]]);
  });
});

test("in a map of secrets, only a last word FILE names a file", () => {
  const env = { APP_FILE: "a", APP_B_FILE_KEY: "b", APP_C_D: "c" };
  expect(Object.keys(load(v.record(v.string(), secret()), { env }).value).sort()).toEqual([
    "b.file.key",
    "c.d",
    "file",
  ]);
});

test("a blank variable leaves an optional section unset", () => {
  expect(load(v.object({ tls: v.optional(port) }), { env: { APP_TLS: "" } }).value).toEqual({});
});

test("a field named like a method of Object stays unset", () => {
  const schema = v.object({ a: v.string(), toString: v.optional(v.string()) });
  expect(load(schema, { yaml: "app.a: b" }).value.toString).toBeUndefined();
});
