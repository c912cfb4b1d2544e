import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Bindable, defineConfig, loadConfig, loadEmbeddedConfig } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";
import { errorOf } from "../../../../tooling/testing/failure.ts";
import { tomlLoader } from "../../../toml-loader/src/index.ts";

async function embed(cwd, flags = "", env = {}) {
  const result = await cli(cwd, `embed --out files.cjs ${flags}`, env);
  const path = join(cwd, "files.cjs");
  const text = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  return { ...result, text, files: text && createRequire(path)(path) };
}

const app = defineConfig("app", Bindable.any);
const importing = (...locations) => `propbind.config.import: ${JSON.stringify(locations)}\n`;
const when = (condition) => `---\npropbind.config.activate.${condition}\n`;

const FILES = {
  "application.properties": "app.a=1\napp.list=x,y",
  "config/application.yml": [
    `app: {b: &b 2, c: *b, d: '\${app.a}\${N:n}', e: [], f: ~, __proto__: "\\u2028"}\n`,
    importing("parts/db.json", "optional:settings[.yaml]"),
    when("on-profile: prod & eu & !us") + importing("parts/eu.yml"),
    when("on-cloud-platform: heroku") + importing("file:heroku/"),
  ].join(""),
  "config/application-prod.yml": `app.a: prod\n${importing("../late/late.yml")}`,
  "config/application-empty.yml": "",
  "config/parts/db.json": '{"app": {"db": "plain"}}',
  "config/parts/db-test.json": '{"app": {"db": "test"}}',
  "config/parts/eu.yml": "app.region: eu",
  "config/settings": "app.hinted: yes",
  "config/team/application.yml": "app.team: t",
  "heroku/application.yml": "app.dyno: d",
  "late/late.yml": "app.late: 1",
  "late/late-us.yml": "app.late: us",
};

test("every profile and platform loads from the module as from the disk", async () => {
  const cwd = project({ ...FILES, "config/unrelated.yml": "a: 1", "package.json": "{}" });
  const { status, err, out, files } = await embed(cwd);
  expect({ status, err }).toEqual({ status: 0, err: "" });
  expect(Object.keys(files)).toEqual(Object.keys(FILES).sort());
  expect(out).toContain("Wrote files.cjs\n  application.properties\n");
  for (const profiles of [[], ["prod"], ["prod", "eu"], ["prod", "eu", "us"], ["test", "empty"]]) {
    for (const env of [{}, { DYNO: "1", N: "m" }]) {
      const options = { profiles, env, argv: [], onWarning() {} };
      const expected = loadConfig({ app }, { ...options, cwd });
      for (const load of [loadConfig, loadEmbeddedConfig])
        expect(load({ app }, { ...options, files })).toEqual(expected);
    }
  }
});

test("reports and warnings are the same, and comments are not embedded", async () => {
  const cwd = project({
    "application.yml": '# hunter2\napp:\n  port: "high" # hunter2\n  idle: &word\n  list: [1, two]',
    "config/application.json": '{"app": {"prot": 1, "size": "big"}}',
  });
  const { files, text } = await embed(cwd);
  const fields = { port: v.number(), size: v.number(), idle: v.string(), list: v.array(v.number()) };
  const outcome = (options) => {
    const warnings = [];
    const all = { ...options, env: {}, argv: [], onWarning: (warning) => warnings.push(warning) };
    return {
      warnings,
      report: errorOf(() => loadConfig({ app: defineConfig("app", v.object(fields)) }, all)).message,
    };
  };
  expect(outcome({ files })).toEqual(outcome({ cwd }));
  expect(outcome({ files }).report).toContain('3 |   port: "high"');
  expect(outcome({ files }).warnings).not.toEqual([]);
  expect(text).not.toContain("hunter2");
});

test("quotes in an embedded .properties file are warned of, though its row does not say so", async () => {
  const { files } = await embed(project({ "application.properties": 'app.name="shop"' }));
  const codes = [];
  loadEmbeddedConfig({ app }, { files, env: {}, onWarning: ({ code }) => codes.push(code) });
  expect(files["application.properties"].documents).toEqual([[["app.name", '"shop"', 1, 10]]]);
  expect(codes).toEqual(["kept-quotes"]);
});

test("the application's locations and formats are embedded, and need no loader afterwards", async () => {
  const locations = ["conf/default.*", "optional:conf/{profile}.*", "../shared.yml"];
  const root = project(
    {
      "shop/options.js": `import { tomlLoader } from "toml";\nexport default { loaders: [tomlLoader], locations: ${JSON.stringify(locations)} };`,
      "shop/conf/default.toml": "[app]\na = 1",
      "shop/conf/prod.toml": "[app]\na = 2",
      "shared.yml": "app.b: 3",
    },
    { toml: { tomlLoader } },
  );
  const { files } = await embed(join(root, "shop"), "--options options.js");
  const options = { files, locations, env: {}, profiles: ["prod"] };
  expect(loadEmbeddedConfig({ app }, options)).toEqual({ app: { a: "2", b: "3" } });
});

test("a profile's file that is a link is embedded under its own name", async () => {
  const cwd = project({ "application-prod.yml": "app.a: 1" });
  symlinkSync("application-prod.yml", join(cwd, "application-staging.yml"));
  expect(Object.keys((await embed(cwd)).files)).toEqual(["application-prod.yml", "application-staging.yml"]);
});

test(".env files, secrets folders, absolute paths and variables are left out", async () => {
  const secret = "app.a=hunter2";
  const cwd = project({
    ".env": secret,
    ".env.prod": secret,
    "db.env": secret,
    "secrets/app.b": "hunter2",
    "host.properties": secret,
  });
  const locations = [
    ".env[.properties]",
    "db.env",
    "configtree:secrets/",
    "configtree:${DIR}/",
    join(cwd, "host.properties"),
  ];
  writeFileSync(
    join(cwd, "application.yml"),
    `${importing(...locations, "etcd://${HOST}/shop/")}app.c: \${C}`,
  );
  const { status, err, files, text } = await embed(cwd, "", { C: "hunter2", APP_D: "hunter2" });
  expect({ status, paths: Object.keys(files) }).toEqual({ status: 0, paths: ["application.yml"] });
  expect(text + err).not.toContain("hunter2");
  expect(err.match(/is not embedded/g)).toHaveLength(locations.length);
});

test("an import that is missing or has a placeholder gets a warning, and the others are embedded", async () => {
  const locations = ["missing.yml", "optional:${REGION:eu}.yml", "optional:${UNSET}.yml"];
  const { status, err, files } = await embed(
    project({ "application.yml": importing(...locations), "eu.yml": "a: 1" }),
  );
  expect({ status, paths: Object.keys(files) }).toEqual({ status: 0, paths: ["application.yml", "eu.yml"] });
  for (const words of ["does not exist", "only for the value", "has no value now"])
    expect(err).toContain(words);
});

test.for([
  "password: hunter2",
  "password: 1234",
  "api-keys: [hunter2]",
  "password: ${DB:hunter2}",
  "password: ${A:${B:hunter2}}",
  "note: ${A} and ${DB_PASSWORD:hunter2}",
  "url: postgres://app:hunter2@db/shop",
  "url: postgres://${DB_USER}:hunter2@${HOST}/shop",
  "url: jdbc:x://db?user=${U}&password=hunter2",
  "word: hunter2\n  password: ${app.word}",
  "phrase: hunter2",
])("the secret in `%s` is named, and not shown", async (line) => {
  const cwd = project({
    "application-prod.yml": `app:\n  ${line}`,
    "config.ts": `${IMPORTS}export const app = defineConfig("app", v.object({ phrase: secret() }));`,
  });
  const { status, err } = await embed(cwd, "--schema config.ts");
  expect(status).toBe(0);
  expect(err).toMatch(/^warning: app\.\S+\n {2}looks like a secret.*\n {2}application-prod.yml:2:/);
  expect(err).not.toMatch(/hunter2|1234/);
});

test.for([
  "password: ${DB_PASSWORD}",
  "password: ${A:${DB_PASSWORD:}}",
  'password: ""',
  "show-password: false",
  "authorization: Bearer ${TOKEN}",
  "url: postgres://app:${DB_PASSWORD}@${HOST:db}/shop",
  "url: postgres://${DB_USER:app}:${DB_PASSWORD}@db/shop",
  "url: jdbc:x://db?password=${DB_PASSWORD}&ssl=true",
  "sender: ops@example.org",
])("`%s` writes no secret", async (line) => {
  expect(await embed(project({ "application.yml": `app:\n  ${line}` }), "--strict")).toMatchObject({
    status: 0,
    err: "",
  });
});

test("--strict writes nothing after a warning, and a broken file of any profile stops the command", async () => {
  expect(await embed(project({ "application.yml": "password: x" }), "--strict")).toMatchObject({
    status: 1,
    text: undefined,
  });
  const broken = await embed(project({ "application-prod.yml": "a: [" }));
  expect(broken).toMatchObject({
    status: 1,
    text: undefined,
    err: expect.stringContaining("application-prod.yml:1"),
  });
});

test("--check fails while the module is missing or stale, and writes nothing", async () => {
  const cwd = project({ "application.yml": "a: 1" });
  expect(await embed(cwd, "--check")).toMatchObject({
    status: 1,
    text: undefined,
    err: expect.stringContaining("missing"),
  });
  const { text } = await embed(cwd);
  writeFileSync(join(cwd, "files.cjs"), text.replaceAll("\n", "\r\n"));
  writeFileSync(join(cwd, "application.yml"), "a: 1 # A comment changes nothing.\r\n");
  expect(await embed(cwd, "--check")).toMatchObject({ status: 0, out: "files.cjs is up to date\n" });
  writeFileSync(join(cwd, "application-prod.yml"), "a: 2");
  const stale = await embed(cwd, "--check");
  expect(stale).toMatchObject({ status: 1, err: expect.stringContaining("stale") });
  expect(stale.text).not.toContain("prod");
});

test.for([
  ["embed", "needs --out"],
  ["embed --out application.yml", "needs --out"],
  ["embed --out config.ts", "was not written by embed"],
  ["embed --out config.ts/files.js", "cannot be written"],
])("`%s` is refused, and overwrites nothing", async ([line, message]) => {
  const cwd = project({ "application.yml": "a: 1", "config.ts": "export {};" });
  expect(await cli(cwd, line)).toMatchObject({ status: 2, err: expect.stringContaining(message) });
  expect(readFileSync(join(cwd, "config.ts"), "utf8")).toBe("export {};");
});

test("node-config's local file gets a warning", async () => {
  const cwd = project({
    "config/default.json": '{"a": 1}',
    "config/local.json": '{"a": 2}',
    "options.ts": 'export default { locations: ["config/default.*", "optional:config/local.*"] };',
  });
  expect(await cli(cwd, "embed --out files.js --options options.ts --strict")).toMatchObject({
    status: 1,
    err: expect.stringContaining("config/local.json"),
  });
});

test.for(["application.prod.yml", "config/application_prod.json"])(
  "%s gets the warning that a load gives",
  async (path) => {
    const { status, err } = await embed(
      project({ "application.properties": "a=1", [path]: "{}" }),
      "--strict",
    );
    expect([status, err]).toEqual([1, expect.stringContaining(path)]);
  },
);

test("an imported folder without config files still exists", async () => {
  const cwd = project({ "application.yml": `app: 1\n${importing("file:extra/")}`, "extra/README.md": "" });
  expect(loadEmbeddedConfig({ app }, { env: {}, files: (await embed(cwd)).files })).toEqual({ app: "1" });
});

test("in a literal field, what looks like a placeholder is part of the secret", async () => {
  const cwd = project({
    "application.yml": "app.pin: 'xK9${q}2z'",
    "config.ts": `${IMPORTS}export const app = defineConfig("app", v.object({ pin: v.pipe(secret(), field({ literal: true })) }));`,
  });
  expect(await embed(cwd, "--strict --schema config.ts")).toMatchObject({
    status: 1,
    err: expect.stringContaining("set the field's variable"),
  });
});

test("a folder without a config file warns, and gives nothing under --strict", async () => {
  const { status, err, text } = await embed(project({ "notes.txt": "" }), "--strict");
  expect({ status, text }).toEqual({ status: 1, text: undefined });
  expect(err).toContain("there is no config file");
});

test("a warning of a file's loader is shown, and with --strict nothing is written", async () => {
  const cwd = project({ "application.yml": "a: &idle" });
  expect(await embed(cwd, "--strict")).toMatchObject({
    status: 1,
    text: undefined,
    err: expect.stringMatching(/application\.yml:1.*Nothing is written, because of --strict and 1 warning/s),
  });
});
