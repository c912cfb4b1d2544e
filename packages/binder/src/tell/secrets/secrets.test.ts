import { inspect } from "node:util";
import fc from "fast-check";
import {
  ConfigError,
  defineConfig,
  duration,
  type Environment,
  field,
  loadConfig,
  loadEnvironment,
  secret,
  url,
} from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { folder } from "../../../../../tooling/testing/folder.ts";
import { load, loadError } from "../../../../../tooling/testing/load.ts";
import { slowTest } from "../../../../../tooling/testing/slow.ts";

const MARKER = "Zq7xK9wT";

const quoting = (input) =>
  `bad: ${JSON.stringify(input)} ${String(input).toUpperCase()} ${encodeURIComponent(input)}`;
const refuse = (text) => {
  throw new Error(quoting(text), { cause: text });
};

/** Schemas for a field, most of which reject the marker and quote it. */
const FIELDS = [
  v.string(),
  v.number(),
  duration(),
  v.picklist(["a"]),
  v.array(v.number()),
  v.object({ inner: v.string() }),
  v.union([v.number(), v.boolean()]),
  v.pipe(v.string(), v.email()),
  v.pipe(
    v.string(),
    v.maxLength(2, (issue) => quoting(issue.input)),
  ),
  v.pipe(v.string(), v.transform(refuse)),
  v.pipe(v.string(), v.parseJson()),
  v.pipe(v.string(), field({ converter: { type: "mine", convert: refuse } })),
];

const WRITERS = {
  "application.yml": (key, value) => `app:\n  ${key}: ${value}\n  port: x # was ${value}\n`,
  "application.yaml": (key, value) => `app: {${key}: '${value}', port: x, ${key}s: '${value}'}\n`,
  "application.json": (key, value) => JSON.stringify({ app: { [key]: value, port: "x" } }),
  "application.properties": (key, value) => `app.${key}=${value}\napp.port=x\n`,
  ".env": (key, value) => `APP_${key.toUpperCase()}=${value}\nAPP_PORT=x\n`,
};

const inFile = Object.entries(WRITERS).map(([name, write]) => (key, value) => ({
  files: { [name]: write(key, value) },
}));
const PLACINGS = [
  ...inFile,
  (key, value) => ({ env: { [`APP_${key.toUpperCase()}`]: value, [`app_${key}`]: `${value}2` } }),
  (key, value) => ({ argv: [`--app.${key}=${value}`] }),
  (key, value) => ({ argv: [`--app.${key}`, value] }),
  (key, value) => ({ env: { PROPBIND_APPLICATION_JSON: JSON.stringify({ app: { [key]: value } }) } }),
  (key, value) => ({ env: { PROPBIND_APPLICATION_JSON: `{"app.${key}": ${value}` } }),
  (key, value) => ({
    files: {
      "s/app.other": value,
      "application.yml": `propbind.config.import: configtree:s/\napp.${key}: \${app.other}`,
    },
  }),
  (key, value) => ({
    env: { PLAIN: value },
    files: { "application.yml": `app.${key}: \${PLAIN}\napp.other: \${PLAIN}` },
  }),
  (key, value) => ({
    files: { "application.properties": `app.${key}=${value}\napp.other=<\${app.${key}}>` },
  }),
  (key, value) => ({
    files: { "application.properties": `app.${key}=${value}`, "config/application.yml": `app.${key}: newer` },
  }),
  (key, value) => ({ files: { "application.properties": `app.${key}=\${NOPE:${value}}` } }),
  (key, value) => ({ files: { pw: value }, env: { [`APP_${key.toUpperCase()}_FILE`]: "pw" } }),
  (_, value) => ({ env: { APP_OTHER: `postgres://ada:${value}@db/x` } }),
  (_, value) => ({
    env: { PLAIN: value },
    files: { "application.yml": "app.other: redis://ada:${PLAIN}@db" },
  }),
  (_, value) => ({
    env: { PLAIN: value, START: "redis://ada:" },
    files: { "application.yml": "app.other: ${START}${PLAIN}@db" },
  }),

  (_, value) => ({ env: { APP_OTHER: `jdbc:x://db?user=ada&password=${encodeURIComponent(value)}` } }),
];

/** By position, since a failure that prints whole schemas cannot be read. */
const oneOf = (items) => fc.nat(items.length - 1);

/** What passwords hold, and parsers stumble over. */
const noise = fc.constantFrom(
  "",
  "",
  "",
  "@",
  "*",
  "&",
  "!",
  "{",
  "}",
  "[",
  "]",
  '"',
  "#",
  " #",
  ": ",
  "\\u",
  "\\",
  "${",
  "%",
  ",",
  "|",
  "/",
  "=",
  " ",
);

slowTest("a marker in sensitive values is in no output, however the config is broken", () => {
  let failures = 0;
  const setting = fc.record({
    bySchema: fc.boolean(),
    schema: oneOf(FIELDS),
    other: oneOf(FIELDS),
    place: oneOf(PLACINGS),
    value: fc.tuple(noise, noise, noise).map(([a, b, c]) => `${a}${MARKER}${b}${MARKER}${c}`),
    unknownKeys: fc.constantFrom("warn", "error"),
  });
  const property = fc.property(setting, ({ bySchema, schema, other, place, value, unknownKeys }) => {
    // A value that is one whole placeholder holds a variable's name, which the report must give.
    fc.pre(!/^ ?\$\{.*\}/.test(value));
    const key = bySchema ? "pin" : "password";
    const { files, ...sources } = PLACINGS[place](key, value);
    const outputs = [];
    const section = v.object({
      [key]: v.optional(bySchema ? secret(FIELDS[schema]) : FIELDS[schema]),
      other: v.optional(FIELDS[other]),
      port: v.optional(v.number()),
    });
    const app = defineConfig("app", section, {
      unknownKeys,
      validators: [(all) => quoting([all[key]?.reveal?.() ?? all[key], all.other])],
    });
    const handlers = [{ onFailure: ({ problems }) => void outputs.push(problems) }];
    let environment: Environment | undefined;
    try {
      environment = loadEnvironment({
        cwd: folder(files),
        env: {},
        argv: [],
        ...sources,
        onWarning: (warning) => outputs.push(warning),
      });
      loadConfig({ app }, { environment, handlers });
    } catch (error) {
      expect(error).toBeInstanceOf(ConfigError);
      outputs.push(error, error.stack, error.problems, JSON.stringify(error));
      failures++;
    }
    const names = [`app.${key}`, "app.other", "app.port", "propbind.application.json", "PLAIN"];
    outputs.push(
      environment,
      JSON.stringify(environment),
      names.map((name) => environment?.explain(name)),
    );
    const printed = inspect(outputs, { depth: 20, showHidden: true, maxStringLength: null });
    expect(printed.split("\n").filter((line) => line.toLowerCase().includes(MARKER.toLowerCase()))).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
  expect(failures).toBeGreaterThan(1000);
});

test("a value that is not sensitive is shown, so the marker would be found", () => {
  expect(loadError(v.object({ other: v.number() }), { yaml: `app.other: ${MARKER}` }).message).toContain(
    MARKER,
  );
});

test("a key that misspells a secret field is masked, but a field with a similar name is not", () => {
  const schema = v.object({ pin: secret(), min: v.string(), doorCode: v.optional(secret()) });
  const environment = loadEnvironment({
    files: { "application.yml": `app: {pin: a, min: shown, pni: ${MARKER}}` },
    env: { APP_DOOR_CDOE: MARKER },
    argv: [],
  });
  loadConfig({ app: defineConfig("app", schema) }, { environment, onWarning: () => {} });
  expect(
    ["app.pni", "app.door.cdoe", "app.min"].map((name) => environment.explain(name).winner?.value),
  ).toEqual(["******", "******", "shown"]);
});

const db = v.object({ pin: v.optional(secret(), MARKER), port: v.optional(v.number()) });

test.for([
  ["a schema's default", db, { validators: [({ pin }) => quoting(pin.reveal())] }],
  [
    "a section's default",
    v.optional(v.object({ pin: secret() }), { pin: MARKER }),
    { validators: [({ pin }) => quoting(pin.reveal())] },
  ],
  ["text where the section belongs", v.object({ db }), { argv: [`--app.db=${MARKER}`] }],
  ["a value that a comma cut in two", db, { yaml: `app: {pin: ab,${MARKER}}`, unknownKeys: "error" }],
  ["a line that YAML joined to the one above", db, { yaml: `app:\n  port: 80\n    pin=${MARKER}` }],
])("a secret in %s is masked", ([, schema, setting]) => {
  const { message } = loadError(schema, setting);
  expect(message.toLowerCase()).not.toContain(MARKER.toLowerCase());
});

test("a Secret prints as a mask in every way", () => {
  const { value } = load(v.object({ pin: secret() }), { env: { APP_PIN: MARKER } });
  expect(value.pin.reveal()).toBe(MARKER);
  const prints = [
    `${value.pin}`,
    JSON.stringify(value),
    inspect(value),
    inspect(value, { customInspect: false, showHidden: true }),
    inspect(structuredClone(value)),
  ];
  expect(prints.join()).not.toContain(MARKER);
});

test("the secret of a later definition is masked where an earlier one draws on it", () => {
  const definitions = { a: defineConfig("a", v.number()), b: defineConfig("b", secret()) };
  const load = () =>
    loadConfig(definitions, {
      cwd: folder({ "application.yml": `a: \${b}\nb: ${MARKER}` }),
      env: {},
      argv: [],
    });
  expect(load).toThrow("a = ******");
});

test("control characters in keys and values cannot forge a line or steer the terminal", () => {
  const yaml = 'app:\n  "a\\n  forged = 1\\e[2J": "b\\r\\e]0;x\\a\\u202e\\x9b"';
  const { message } = loadError(v.record(v.string(), v.number()), { yaml });
  expect(
    [...message].filter((character) => character !== "\n" && (character < " " || character > "~")),
  ).toEqual([]);
  expect(message).not.toMatch(/^\s*forged/m);
});

test.for([
  ["/run/secrets/DB_PIN2", true],
  ["secrets/pin.txt", true],
  ["hunter2", false],
  [`/${MARKER}`, false],
])("whether NAME_FILE=%s is named when it cannot be read is %s", ([path, isNamed]) => {
  const { message } = loadError(v.object({ pin: secret() }), { env: { APP_PIN_FILE: path } });
  expect(message.includes(path)).toBe(isNamed);
});

test("the other values of a section that has a secret are shown", () => {
  const pool = v.object({ pin: secret(), tls: v.object({ port: v.number() }) });
  const schema = v.object({ byName: v.record(v.string(), pool), lists: v.record(v.string(), v.array(pool)) });
  const yaml = "app:\n  by-name.a: {pin: 1, tls.port: x}\n  lists.a: [{pin: 1, tls.port: y}]";
  expect(loadError(schema, { yaml }).problems.map(({ value }) => value)).toEqual(["x", "y"]);
});

test.for([true, false])("a url() is inspected without its password, where freeze is %s", (freeze) => {
  const link = `postgres://ada:${MARKER}@db/x`;
  const { value } = load(v.object({ set: url(), preset: v.optional(url(), link) }), {
    env: { APP_SET: link },
    freeze,
  });
  expect(inspect(value)).not.toContain(MARKER);
  expect([value.set.href, value.preset.href]).toEqual([link, link]);
});

test("a short user name is not masked in the words of a message", () => {
  expect(loadError(v.object({ x: url() }), { env: { APP_X: "pg://a:12#pw@h" } }).message).toContain(
    "has a #",
  );
});

test("a file's key that is named like the variable of a secret is masked, with the prefix too", () => {
  const files = { "application.yml": `SHOP_APP_PIN: ${MARKER}` };
  const environment = loadEnvironment({ files, env: { SHOP_APP_PIN: "a" }, envPrefix: "SHOP", argv: [] });
  loadConfig({ app: defineConfig("app", v.object({ pin: secret() })) }, { environment });
  const { winner, shadowed } = environment.explain("SHOP_APP_PIN");
  expect([winner, ...shadowed].filter(Boolean).map(({ value }) => value)).toContain("******");
  expect(inspect([winner, shadowed], { depth: 9 })).not.toContain(MARKER);
});

test.for([
  ["another field's variable, one letter from a secret's", { env: { APP_PIM: "shown" } }, "APP_PIM"],
  ["a value beside a secret's label", { yaml: "app.h: {name: X-Api-Key, value: a}\napp.n: shown" }, "app.n"],
  ["the host of a URL with a password", { yaml: "app.h: pg://a:b@${HOST}", env: { HOST: "shown" } }, "HOST"],
])("%s is not masked", ([, { yaml = "", env = {} }, name]) => {
  const named = (schema, variable) => v.pipe(v.optional(schema), field({ env: variable }));
  const schema = v.object({ a: named(secret(), "APP_PIN"), b: named(v.string(), "APP_PIM") });
  const environment = loadEnvironment({ files: { "application.yml": yaml }, env, argv: [] });
  loadConfig({ app: defineConfig("app", schema, { unknownKeys: "ignore" }) }, { environment });
  expect(environment.explain(name).winner.value).toBe("shown");
});

test("a message is withheld if the secrets are too long to search it for them", () => {
  const { problems } = loadError(v.object({ pin: secret() }), {
    env: { APP_PIN: MARKER.repeat(130_000) },
    validators: [({ pin }) => pin.reveal().slice(0, 20)],
  });
  expect(problems).toMatchObject([{ message: "is not valid" }]);
});
