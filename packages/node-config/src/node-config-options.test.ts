import { defineConfig, field, loadConfig } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../tooling/testing/cli.ts";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { folder } from "../../../tooling/testing/folder.ts";
import { initialized } from "../../../tooling/testing/init.ts";
import { service } from "../../../tooling/testing/manifests.ts";
import { nodeConfigValues } from "../../../tooling/testing/node-config.ts";
import * as entry from "./index.ts";

const { nodeConfigOptions } = entry;
const db = defineConfig("db", v.record(v.string(), v.unknown()));

/** Each file says that it was read, and for each other file, that it outranks that one. */
const NAMES = [
  ..."default default-1 development production production-1 eu local local-1 local-production local-eu".split(
    " ",
  ),
  ..."web web-production web.example.org web.example.org-production web-production-1".split(" "),
].map((name) => `config/${name}.json`);
const PATHS = [...NAMES, "config/default.yml", "config/default.yaml", "etc/default.json", "etc/eu.json"];
const FILES = Object.fromEntries(
  PATHS.map((path) => {
    const pairs = PATHS.map((other) => [[path, other].sort().join(" or "), path]);
    return [path, JSON.stringify({ db: Object.fromEntries(pairs) })];
  }),
);

test.for([
  {},
  { NODE_ENV: "production", NODE_CONFIG_ENV: "" },
  { NODE_ENV: "production", NODE_CONFIG_ENV: "eu" },
  { NODE_ENV: "production,eu", HOSTNAME: "web" },
  { NODE_ENV: "production", NODE_APP_INSTANCE: "1", HOST: "web.example.org", HOSTNAME: "other" },
  { NODE_CONFIG_DIR: "etc" },
  { NODE_CONFIG_DIR: "./config:etc", NODE_ENV: "eu" },
  { NODE_CONFIG: '{"db":{"a.b":1.50,"c":"${d}"}}' },
])("with %j, it gives what node-config gives", (env) => {
  const cwd = folder(FILES);
  const warnings = [];
  const options = { cwd, argv: [], onWarning: (warning) => warnings.push(warning) };
  const theirs = nodeConfigValues(cwd, env);
  expect(loadConfig({ db }, { ...nodeConfigOptions(env), ...options })).toEqual(theirs);
  expect(loadConfig({ db }, { ...nodeConfigOptions(), ...options, env })).toEqual(theirs);
  expect(warnings).toEqual([]);
});

test("node-config's arguments count, and no others", () => {
  const cwd = folder({ "config/eu.json": '{ "db": { "a": 1, "b": 1 } }' });
  const argv = ["--NODE_ENV=eu", '--NODE_CONFIG={"db":{"b":3}}', "--db.a=4"];
  const options = { ...nodeConfigOptions({ NODE_CONFIG: '{"db":{"b":2}}' }), cwd, argv };
  expect(loadConfig({ db }, options).db).toEqual({ a: 1, b: 3 });
});

test("advice names no flag, since a flag would set nothing", async () => {
  const fields = { host: v.string(), user: v.pipe(v.string(), field({ env: "PGUSER" })) };
  const options = { ...nodeConfigOptions({}), variables: "named", files: {}, argv: ["--db.host=a"] };
  const problems = problemsOf(() => loadConfig({ db: defineConfig("db", v.object(fields)) }, options));
  expect(problems.map(({ message }) => message)).toEqual([
    "Set db.host in a file",
    "Set db.user in a file, or PGUSER in the environment",
  ]);
  const { cwd } = await initialized({ "config/default.json": '{"db":{"host":"a"}}' });
  expect((await cli(cwd, "explain db.host --options config.ts --schema config.ts")).out).toContain(
    "Override it in a file\n",
  );
});

test("advice names no file for a value of NODE_CONFIG, which outranks files", async () => {
  const { cwd } = await initialized({ "config/default.json": '{"db":{"host":"a"}}' });
  const { out } = await cli(cwd, "explain db.host --options config.ts --schema config.ts", {
    NODE_CONFIG: '{"db":{"host":"b"}}',
  });
  expect(out).toContain("Override it where it is set\n");
});

test("a file that only node-config would read gets a warning", () => {
  const paths = ["config/default.js", "config/development.json5", "config/local.toml"];
  const cwd = folder(Object.fromEntries([...paths, "config/production.js"].map((path) => [path, "throw 1"])));
  const warned = [];
  loadConfig(
    { db },
    { ...nodeConfigOptions({}), cwd, onWarning: ({ origin }) => warned.push(origin.resource) },
  );
  expect(warned.sort()).toEqual(paths);
});

test.for(["", "test,ci"])(
  "the command checks and embeds every environment, where the shell names %j",
  async (named) => {
    const shell = { NODE_CONFIG_ENV: named };
    const cwd = project(
      {
        "config.ts": `${IMPORTS}import { nodeConfigOptions } from "propbind/node-config";
        export const port = defineConfig("port", v.number()); export default nodeConfigOptions();`,
        "config/default.json": '{ "port": 1 }',
        "config/production.json": '{ "port": "http" }',
      },
      { "propbind/node-config": entry },
    );
    const { status, out } = await cli(cwd, "check config.ts --options config.ts --all-profiles", shell);
    expect([status, out]).toEqual([1, expect.stringContaining("config/production.json:1")]);
    await cli(cwd, "embed --options config.ts --out files.mjs", shell);
    const { default: files } = await import(`${cwd}/files.mjs`);
    const options = { ...nodeConfigOptions({ NODE_ENV: "production" }), files };
    expect(loadConfig({ port: defineConfig("port", v.string()) }, options)).toEqual({ port: "http" });
  },
);

test("beside several environments, an included profile still outranks the default file", () => {
  const files = { "config/default.json": '{"db":{"a":"default"}}', "config/eu.json": '{"db":{"a":"eu"}}' };
  const env = { NODE_ENV: "production,canary", PROPBIND_PROFILES_INCLUDE: "eu" };
  expect(loadConfig({ db }, { ...nodeConfigOptions(env), files }).db).toEqual({ a: "eu" });
});

test("with process.env passed in, a manifest's own variables still choose the environment", async () => {
  const cwd = project(
    {
      "config.ts": `${IMPORTS}import { nodeConfigOptions } from "propbind/node-config";
        export const port = defineConfig("port", v.number()); export default nodeConfigOptions(process.env);`,
      "config/default.json": '{ "port": 1 }',
      "config/production.json": '{ "port": "http" }',
      "compose.yml": service("environment: [NODE_ENV=production]"),
    },
    { "propbind/node-config": entry },
  );
  const { status, out } = await cli(cwd, "check config.ts --options config.ts --manifest compose.yml");
  expect([status, out]).toEqual([1, expect.stringContaining("config/production.json:1")]);
});
