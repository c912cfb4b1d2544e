import { defineConfig, field, loadConfig, parseDotenv } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import { generateEnvExample } from "./generate-env-example.ts";

const text = (value: string) => v.optional(v.string(), value);
const a = defineConfig(
  "a",
  v.object({
    plain: v.optional(v.pipe(v.string(), v.description("One\nINJECTED=1\rTWO=2\u2028THREE=3")), "x"),
    spaced: text(" a #b ${c} "),
    quoted: text("it's\n${d}"),
    aliased: v.pipe(text("y"), field({ env: "OTHER" })),
    list: v.optional(v.pipe(v.array(v.string()), field({ delimiter: ";" })), ["p,q", "r"]),
    map: v.optional(v.record(v.string(), v.number()), { "com.acme": 1 }),
  }),
);

test("a copy sets nothing, whatever the descriptions hold", () => {
  const warnings: unknown[] = [];
  expect(parseDotenv(generateEnvExample({ a }), ".env", (warning) => warnings.push(warning))).toEqual([]);
  expect(warnings).toEqual([]);
});

test("with its variables uncommented, a copy gives the defaults", () => {
  const dotenv = generateEnvExample({ a }, { envPrefix: "SHOP" }).replace(/^# (?=\w+=)/gm, "");
  const names = parseDotenv(dotenv, ".env")
    .flat()
    .map(({ key }) => key);
  expect(names).toEqual([
    "SHOP_A_PLAIN",
    "SHOP_A_SPACED",
    "SHOP_A_QUOTED",
    "OTHER",
    "SHOP_A_LIST",
    "SHOP_A_MAP_COM_ACME",
  ]);
  const load = (files = {}) =>
    loadConfig({ a }, { cwd: folder(files), env: {}, argv: [], envPrefix: "SHOP" });
  expect(load({ ".env": dotenv })).toEqual(load());
});

test.for([
  [{ größe: v.string() }, true],
  [{ port: v.pipe(v.string(), field({ env: "MAIL:PORT" })) }, true],
  [{ port: v.pipe(v.string(), field({ env: "mail.smtp-port" })) }, false],
])("a variable is marked if a .env file would skip its line: %#", ([fields, isSkipped]) => {
  const example = generateEnvExample({ b: defineConfig("b", v.object(fields)) });
  const copy = example.replace(/^# (?=\S+=)/gm, "");
  expect(parseDotenv(copy, ".env", () => {})).toHaveLength(isSkipped ? 0 : 1);
  expect(example.includes("a .env file cannot hold this name")).toBe(isSkipped);
});

const texts = v.array(v.string());
const byKey = (schema) => v.record(v.string(), schema);
const literal = (schema) => v.pipe(schema, field({ literal: true }));
const withDefault = (schema, value) => ({ b: defineConfig("b", v.object({ c: v.optional(schema, value) })) });

test.for([
  ["a literal text", literal(v.string()), "It's ${name}\n"],
  ["a text of a literal section", literal(v.object({ d: text("It's ${name}") })), {}],
  ["a literal value of a map", byKey(literal(v.string())), { d: "It's ${name}" }],
  ["a map's list with a delimiter", byKey(v.pipe(texts, field({ delimiter: ";" }))), { d: ["p,q", "r"] }],
  ["a list of addresses", texts, ["[::1]", "127.0.0.1"]],
])("the variable of %s reads back as its default", ([, schema, value]) => {
  const definitions = withDefault(schema, value);
  const example = generateEnvExample(definitions);
  const load = (files = {}) => loadConfig(definitions, { cwd: folder(files), env: {}, argv: [] });
  expect(example).toMatch(/^# B_C\w*=./m);
  expect(example).not.toContain("default:");
  expect(load({ ".env": example.replace(/^# (?=\w+=)/gm, "") })).toEqual(load());
});

test.for([
  ["both kinds of quotes", v.string(), `it's "x"`],
  ["a last backslash", v.string(), "C:\\logs\\"],
  ["an item with a comma", texts, ["a,b"]],
  ["an item with space around it", texts, ["> "]],
  ["lists in a list", v.array(texts), [["a"]]],
  ["objects in a list", v.array(v.object({ host: v.string() })), [{ host: "a" }]],
  ["a list for an untyped field", v.unknown(), ["a", "b"]],
  ["a key that no variable spells", byKey(v.number()), { "/api": 1 }],
  ["text for a union with a map", v.union([byKey(v.string()), v.string()]), "all"],
])("a default with %s is in the comment, and in no variable", ([, schema, value]) => {
  const example = generateEnvExample(withDefault(schema, value));
  expect(example).toContain(`; default: ${JSON.stringify(value)}\n`);
  expect(example).not.toMatch(/^# \w+=./m);
});

test("the comment has a map's default if the variables hold only a part of it", () => {
  const example = generateEnvExample(withDefault(byKey(v.number()), { all: 1, "/api": 2 }));
  expect(example).toContain('; default: {"all":1,"/api":2}\n# B_C_ALL=1\n');
});

test("the comment leaves out a default with a secret in it", () => {
  const users = v.array(v.object({ name: v.string(), password: v.string() }));
  const example = generateEnvExample(withDefault(users, [{ name: "ada", password: "hunter2" }]));
  expect(example).toContain("; has a default\n");
  expect(example).not.toContain("hunter2");
});

test("wildcards become an example, and a deprecated key is left out", () => {
  const pools = v.record(v.string(), v.object({ hosts: v.array(v.object({ port: v.number() })) }));
  const old = v.pipe(v.optional(v.string()), field({ deprecated: {} }));
  const example = generateEnvExample({ b: defineConfig("b", v.object({ pools, old })) });
  expect(example.match(/^# \w+=.*/gm)).toEqual(["# B_POOLS_KEY_HOSTS_0_PORT="]);
});

const own = (schema, env) => v.pipe(schema, field({ env }));
const variablesIn = (example) => example.match(/(?<=^# )\w+(?==)/gm);

test("a map's own variable takes all of it, and its keys keep the variables that spell them", () => {
  const flags = own(v.optional(v.record(v.string(), v.string()), { beta: "off" }), "FLAGS");
  const app = defineConfig("app", v.object({ flags }));
  expect(variablesIn(generateEnvExample({ app }))).toEqual(["FLAGS", "APP_FLAGS_BETA"]);
});

test("the variables of a section, and of each option of a variant, are listed", () => {
  const option = (type, env) => v.object({ type: v.literal(type), key: own(v.string(), env) });
  const store = v.variant("type", [option("s3", "AWS_KEY"), option("gcs", "GCS_KEY")]);
  const app = defineConfig("app", v.object({ redis: own(v.object({ host: v.string() }), "REDIS"), store }));
  const example = generateEnvExample({ app }, { variables: "named" });
  expect([variablesIn(example), example]).toEqual([
    ["REDIS", "AWS_KEY"],
    expect.stringContaining("also read from GCS_KEY"),
  ]);
});

test("where only named variables bind, neither a prefix nor a variable of the shell is listed", () => {
  const env = defineConfig("", v.object({ HOSTNAME: text("a"), REGION: text("b") }));
  const origins = defineConfig("origins", v.array(v.string()));
  expect(variablesIn(generateEnvExample({ env, origins }, { variables: "named" }))).toEqual(["REGION"]);
});

test("a map without a default shows how a key is written, with each value safe from a shell", () => {
  const b = defineConfig("b", v.object({ tags: v.record(v.string(), v.string()), run: text("$(date)") }));
  expect(generateEnvExample({ b }).match(/B_\w+=.*/g)).toEqual(["B_TAGS_KEY=", "B_RUN='$(date)'"]);
});

test("without .env files, it does not ask for a copy", () => {
  expect(generateEnvExample({ a }, { envFiles: [] })).toMatch(/^# The application reads no \.env file/);
});
