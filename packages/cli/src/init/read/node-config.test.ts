import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { initialized } from "../../../../../tooling/testing/init.ts";
import { blocksOf } from "../../../../../tooling/testing/markdown.ts";
import { nodeConfigValues } from "../../../../../tooling/testing/node-config.ts";

const FILES = {
  "config/default.json": JSON.stringify({
    name: "shop",
    greeting: "Hello ${name}",
    db: { port: "5432", pool: 10, ratio: 1.5, password: "a", ssl: false, replica: null, timeout: "30s" },
    logging: false,
    hosts: "all",
    plugins: [],
    rules: {},
    limits: { "example.org": { rpm: 5 }, "api.example.org": { rpm: 6 } },
    queues: [{ name: "a" }, { name: "b", retries: 2 }],
    options: { a: 1 },
    kafka: { "group.id": "g", "sasl.password": "p", "retries.count": 2 },
    apiKey: 1234,
  }),
  "config/development.json": '{ "name": "dev" }',
  "config/production.json": JSON.stringify({
    db: { port: 6432, pool: 50, ssl: { ca: "x" }, replica: "r" },
    logging: "debug",
    hosts: ["a,b", "${c}"],
    mail: { host: "m", port: 25 },
  }),
  "config/local.json": '{ "db": { "pool": 3 } }',
  "config/local-production.json": '{ "db": { "pool": 4 } }',
  "config/custom-environment-variables.json": JSON.stringify({
    name: "SHOP_TITLE",
    db: { password: "PGPASS", pool: { __name: "POOL", __format: "number" } },
    mail: { host: "SMTP" },
    tracing: { on: { __name: "TRACE", __format: "boolean" } },
    plugins: { __name: "SHOP_PLUGINS", __format: "json" },
    options: { __name: "SHOP_OPTIONS", __format: "json" },
    extra: { __name: "SHOP_EXTRA", __format: "json" },
  }),
};

test.for([
  {},
  { NODE_ENV: "production" },
  { NODE_ENV: "production", NODE_CONFIG_ENV: "development" },
  { SHOP_TITLE: "a ${b}", PGPASS: "b", POOL: "7", SMTP: "s", TRACE: "true" },
  { SHOP_TITLE: "", PGPASS: "", POOL: "", SMTP: "" },
  { SHOP_PLUGINS: '["a",{"b":1}]', SHOP_OPTIONS: '{"newKey":false}', SHOP_EXTRA: '{"a":[1,"2"]}' },
  { SHOP_EXTRA: '[1,"a"]' },
  { SHOP_EXTRA: "true" },
])("with %j, every value is what node-config gives", async (env) => {
  const modules = [await initialized(FILES), await initialized(FILES, "--validator zod")];
  const values = nodeConfigValues(modules[0].cwd, env);
  for (const { load } of modules) expect(load({ env })).toEqual({ values, warnings: [] });
});

test.for([{}, { REDIS_URL: "r", SSL_CA: "c" }])(
  "%j sets keys below a file's null or false, as in node-config",
  async (env) => {
    const { cwd, load } = await initialized({
      "config/default.json": '{ "redis": null, "db": { "ssl": false } }',
      "config/custom-environment-variables.json":
        '{ "redis": { "url": "REDIS_URL" }, "db": { "ssl": { "ca": "SSL_CA" } } }',
    });
    expect(load({ env })).toEqual({ values: nodeConfigValues(cwd, env), warnings: [] });
  },
);

test.for([
  ["json", '["a"]', "*", true],
  ["number", "7", "5", true],
  ["json", '["a"]', ["b"], false],
  ["json", '["a"]', null, false],
  ["number", "7", "", false],
])("a format is kept, or else listed: %j", async ([__format, VAR, value, isLost]) => {
  const { cwd, out, load } = await initialized({
    "config/default.json": JSON.stringify({ app: { x: value } }),
    "config/custom-environment-variables.json": JSON.stringify({ app: { x: { __name: "VAR", __format } } }),
  });
  expect(out.includes("VAR stays text despite its __format")).toBe(isLost);
  expect(load({ env: { VAR } }).values).toEqual(
    isLost ? { app: { x: VAR } } : nodeConfigValues(cwd, { VAR }),
  );
});

test("empty text in a file stays, and an empty variable is passed over", async () => {
  const { load } = await initialized({
    "config/default.yml": "a: ''\nb: 30s\nc: https://example.org\nd: 1.10\ne: [1, '']\nf: ''",
    "config/production.yml": "f: { g: 1 }",
    "config/custom-environment-variables.yml": "a: A_TEXT",
  });
  expect(load().values).toEqual({ a: "", b: "30s", c: "https://example.org", d: 1.1, e: [1, ""], f: "" });
  expect(load({ env: { A_TEXT: "" } }).values).toEqual(load().values);
});

test("code is not run, and is listed with the other files that are left out", async () => {
  const left = ["config/production.js", "config/test.hjson"];
  const { out } = await initialized({
    "config/default.json": '{ "a": 1 }',
    ...Object.fromEntries(left.map((path) => [path, "throw 1"])),
  });
  for (const path of left) expect(out).toContain(`  - ${path} is`);
});

test("code that may be no environment's is listed with that doubt", async () => {
  const { out } = await initialized({ "config/default.json": '{ "a": 1 }', "config/knexfile.js": "throw 1" });
  expect(out).toContain("knexfile.js is code, which propbind never runs. If node-config read it, move its");
});

test("a file in a format that node-config does not read either needs no converting", async () => {
  const { out } = await initialized({
    "config/default.json": '{ "a": 1 }',
    "config/ca.pem": "-----BEGIN CERTIFICATE-----",
    "config/config.env": "A=a",
  });
  expect(out).toContain("Not carried over:\n  - A load does not read config/config.env. Name");
  expect(out).not.toContain("ca.pem");
});

test.for(["config/default.conf", "config/production.env"])(
  "%s does not make a folder node-config's",
  async (path) => {
    const { load, code } = await initialized({ ".env": "NAME=shop", [path]: "a=1" });
    expect(load()).toEqual({ values: { env: { NAME: "shop" } }, warnings: [] });
    expect(code).not.toContain("nodeConfigOptions");
  },
);

test.for([
  { "package.json": JSON.stringify({ scripts: { start: "NODE_CONFIG_DIR=src/configs node main.js" } }) },
  { "src/server.ts": 'process.env["NODE_CONFIG_DIR"] = `${__dirname}/configs`;' },
])("with %j, it says that it has not read that folder", async (files) => {
  const { out } = await initialized({
    "src/configs/default.json": '{ "a": 1 }',
    "main.js": "process.env.PORT",
    ...files,
  });
  expect(out).toContain("  - init reads config/, and not NODE_CONFIG_DIR");
});

test("the module in the docs is the one that init writes", async () => {
  const blocks = blocksOf(readFileSync(new URL("../../../../../docs/switching.md", import.meta.url), "utf8"));
  const files = blocks
    .filter(({ title }) => title?.startsWith("config/"))
    .map(({ title, text }) => [title, text]);
  const { code } = await initialized(Object.fromEntries(files));
  expect(code.trim()).toBe(blocks.find(({ title }) => title === "config.ts").text.trim());
});

test("the file of variables is named as read, also where all other files are code", async () => {
  const { out } = await initialized({
    "config/default.js": "module.exports = {};",
    "config/custom-environment-variables.json": '{ "db": "SHOP_DB" }',
  });
  expect(out).toContain("Read config/custom-environment-variables.json\n");
  expect(out).toMatch(/default\.js is code/);
});

test("a file in config/ that is another program's is listed, and gives no definitions", async () => {
  const { code, out } = await initialized({
    "config/default.json": '{ "db": { "host": "a" } }',
    "config/frankfurt.json": '{ "db": { "host": "b" }, "region": "eu" }',
    "config/staging.json": '{ "banner": "b" }',
    "config/service-account.json": '{ "type": "service_account", "project_id": "p" }',
  });
  expect(code.match(/(?<=export const )\w+/g)).toEqual(["db", "region", "banner"]);
  expect(out).toContain("  - config/service-account.json is left out");
});

const json = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, value]) => [`config/${name}.json`, JSON.stringify(value)]),
  );

test.for([
  [
    {
      default: {
        q: { arguments: { "x-queue-type": "quorum" } },
        "my-plugins": { "core/spam": { on: true } },
      },
    },
  ],
  [
    {
      default: {
        s3: { MaxKeys: 1000, password: "a", pass: "", url: "mongodb://a:b@h/x" },
        "a.b": 1,
        "2fa": 2,
      },
    },
  ],
  [
    {
      default: { db: { nodes: [{ host: "a", weight: 1 }] } },
      production: { db: { nodes: [{ host: "b" }] } },
    },
  ],
  [
    { default: { redis: { options: {} } } },
    { local: { redis: { options: { lazy: true, "a.b": 1, c: "${d}" } } } },
  ],
  [
    { default: { a: { list: [], none: null, ratio: 1 } } },
    { local: { a: { list: [{ b: 1 }], ratio: 0.5 } } },
  ],
])("keys and values stay as they are written: %j", async ([files, later = {}]) => {
  const { cwd, load, out } = await initialized(json(files));
  for (const [path, text] of Object.entries(json(later))) writeFileSync(join(cwd, path), text);
  const env = { NODE_ENV: "production", DB_NODES: "stray" };
  expect(load({ env })).toEqual({ values: nodeConfigValues(cwd, env), warnings: [] });
  expect(out).not.toContain("  - ");
});

test("a null, a password of digits and a variable's JSON stay open for what comes later", async () => {
  const asJson = (name) => ({ __name: name, __format: "json" });
  const { cwd, load } = await initialized(
    json({
      default: { a: { tls: null, login: null, auth: 1234, ssl: false, admins: [{ name: "a" }] } },
      "custom-environment-variables": { a: { auth: "AUTH", ssl: asJson("SSL"), admins: asJson("ADMINS") } },
    }),
  );
  const NODE_CONFIG = '{"a":{"tls":false,"login":{"user":"u"}}}';
  for (const env of [{}, { NODE_CONFIG, AUTH: "007", SSL: '{"ca":"x"}', ADMINS: '[{"name":"x","role":1}]' }])
    expect(load({ env })).toEqual({ values: nodeConfigValues(cwd, env), warnings: [] });
});

test("YAML's numbers stay numbers", async () => {
  const { load } = await initialized({
    "config/default.yml": "a: [0o755, 0xFF, 1e3, '0xFF']\nb: &n 1.10\nc: *n",
  });
  expect(load().values).toEqual({ a: [493, 255, 1000, "0xFF"], b: 1.1, c: 1.1 });
});

test("a .env file is read only where dotenv has read it", async () => {
  const files = {
    ...json({ default: { a: "file" }, "custom-environment-variables": { a: "A" } }),
    ".env": "A=mine",
  };
  expect((await initialized(files)).load().values).toEqual({ a: "file" });
  const manifest = JSON.stringify({ dependencies: { dotenv: "*" } });
  expect((await initialized({ ...files, "package.json": manifest })).load().values).toEqual({ a: "mine" });
});

test("an environment that has only a .env file is read and proved too", async () => {
  const { load, out } = await initialized({
    ...json({ default: { a: "file" }, routes: { home: "/" } }),
    ".env.staging": "REGION=eu",
    "package.json": JSON.stringify({ dependencies: { "dotenv-flow": "*" } }),
  });
  expect(load({ env: { NODE_ENV: "staging" } }).values).toEqual({ a: "file", env: { REGION: "eu" } });
  expect(out).toContain("2 values are unchanged under 2 profiles");
  expect(out).not.toContain("A load does not read");
});

test("a variable in a format that propbind lacks is read as JSON, with a note", async () => {
  const { out, load } = await initialized({
    "config/default.json": '{ "db": { "hosts": ["a"] } }',
    "config/custom-environment-variables.json":
      '{ "db": { "hosts": { "__name": "HOSTS", "__format": "yaml" } } }',
  });
  expect(out).toContain("HOSTS has the __format yaml. It now sets db.hosts as JSON.");
  expect(load({ env: { HOSTS: '["b"]' } }).values).toEqual({ db: { hosts: ["b"] } });
});

test("a variable that is mapped to a key with dots sets that key", async () => {
  const files = {
    "config/default.json": JSON.stringify({ kafka: { "broker.list": "localhost", "retry.ms": 1 } }),
    "config/custom-environment-variables.json": JSON.stringify({
      kafka: { "broker.list": "BROKERS", "retry.ms": { __name: "RETRY", __format: "number" } },
    }),
  };
  const { load } = await initialized(files);
  expect(load({ env: { BROKERS: "prod", RETRY: "2" } })).toEqual({
    values: { kafka: { "broker.list": "prod", "retry.ms": 2 } },
    warnings: [],
  });
});

test("the .env file that a script has Node read is read too", async () => {
  const { load } = await initialized({
    "package.json": JSON.stringify({ scripts: { start: "node --env-file=.env main.js" } }),
    ".env": "PGHOST=real",
    "config/default.json": '{ "db": { "host": "localhost" } }',
    "config/custom-environment-variables.json": '{ "db": { "host": "PGHOST" } }',
  });
  expect(load().values).toEqual({ db: { host: "real" } });
});
