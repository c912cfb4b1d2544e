import { defineConfig, field, loadConfig, loadEnvironment, secret } from "propbind";
import { loadConfigAsync, watchConfig } from "propbind/live";
import { generateEnvExample, generateMarkdown } from "propbind/metadata";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../tooling/testing/cli.ts";
import { folder } from "../../../tooling/testing/folder.ts";
import { load, loadError } from "../../../tooling/testing/load.ts";

const text = v.object({ x: v.string() });
const named = (env, schema = v.string()) => v.pipe(schema, field({ env }));

describe('variables: "named"', () => {
  const variables = "named";

  test("only the variable that a field names sets it", () => {
    const schema = v.object({ key: named("JWT"), ttl: v.number(), tags: v.record(v.string(), v.string()) });
    const env = { JWT: "ours", APP_KEY: "stray", APP_TTL: "9", APP_TAGS_A: "b", APP_TTK: "1" };
    const files = { ".env": "APP_TTL=7" };
    expect(load(schema, { variables, env, files, yaml: "app.ttl: 5" })).toEqual({
      value: { key: "ours", ttl: 5, tags: {} },
      warnings: [],
    });
  });

  test("a top-level key of the empty prefix is a name, in its exact spelling", () => {
    const schema = v.object({
      DB_HOST: v.string(),
      USER: v.string(),
      PIN: secret(),
      db: v.object({ port: v.optional(v.number(), 1) }),
    });
    const env = { DBHOST: "b", db_host: "c", USER: "root", DB_PORT: "2", PIN_FILE: "pin" };
    const files = { ".env": "DB_HOST=a\nUSER=ada", pin: "0123" };
    const { value, warnings } = load(schema, { prefix: "", variables, env, files });
    expect([{ ...value, PIN: value.PIN.reveal() }, warnings]).toEqual([
      { DB_HOST: "a", USER: "ada", PIN: "0123", db: { port: 1 } },
      [],
    ]);
    const prefixed = { prefix: "", variables, envPrefix: "shop", env: { x: "a", SHOP_x: "b" } };
    expect(load(text, prefixed).value).toEqual({ x: "b" });
  });

  test("placeholders, control keys and secrets folders see every name", () => {
    const files = {
      "application-prod.yml": "app.x: ${db.host}\npropbind.config.import: configtree:s/",
      "s/APP_Y": "mounted",
    };
    const env = { PROPBIND_PROFILES_ACTIVE: "prod", DB_HOST: "h" };
    const schema = v.object({ x: v.string(), y: v.string() });
    expect(load(schema, { variables, env, files }).value).toEqual({ x: "h", y: "mounted" });
  });

  test("advice names only variables that would bind", () => {
    const [stray] = loadError(text, { variables, env: { APP_X: "a" } }).problems;
    expect(stray.message).toBe("Set app.x in a file");
    expect(stray.hint).toMatch(/APP_X is set, but .* field\(\{ env \}\)/);
    const schema = v.object({ dbHost: v.string() });
    const [byKey] = loadError(schema, { prefix: "", variables, env: { DB_HOST: "a" } }).problems;
    expect([byKey.message, byKey.suggestion]).toEqual([expect.stringContaining("dbHost in the"), "dbHost"]);
  });

  describe.for([
    { options: { argv: [] }, advice: "Set app.x in a file, or X in the environment", way: "in a file" },
    { options: {}, advice: "X in the environment, or --app.x=...", way: "with --app.x=..." },
    { options: { argv: ["start"] }, advice: "X in the environment, or --app.x=...", way: "with --app.x=..." },
  ])("with $options, advice names a flag only if the application reads flags", ({ options, advice, way }) => {
    const app = defineConfig("app", v.object({ x: named("X") }));

    test.for([loadConfig, loadConfigAsync, watchConfig])("in $name", async (start) => {
      const attempt = async () => start({ app }, { ...options, variables, env: {}, files: {} });
      await expect(attempt).rejects.toThrow(advice);
    });

    test("in the command", async () => {
      const cwd = project({
        "config.ts": `${IMPORTS}
          export const app = defineConfig("app", v.object({ x: v.pipe(v.string(), field({ env: "X" })) }));
          export default ${JSON.stringify({ ...options, variables })};`,
      });
      expect((await cli(cwd, "check config.ts --options config.ts")).out).toContain(advice);
      const { out } = await cli(cwd, "explain app.x --schema config.ts --options config.ts");
      expect(out).toContain(`Set it with the variable X, or ${way}\n`);
    });
  });

  test("an environment explains what binds", () => {
    const environment = loadEnvironment({ files: {}, argv: [], variables, env: { APP_X: "a" } });
    expect([environment.explain("app.x").winner, environment.get("APP_X")]).toEqual([undefined, "a"]);
  });

  test("the choice is that of an environment that is loaded already", () => {
    const app = defineConfig("app", v.object({ x: v.optional(v.string()) }));
    const bound = (first, second) => {
      const environment = loadEnvironment({ files: {}, argv: [], env: { APP_X: "a" }, variables: first });
      return loadConfig({ app }, { environment, variables: second }).app.x;
    };
    expect([bound("named", "all"), bound("all", "named")]).toEqual([undefined, "a"]);
  });

  test("the generated files list the variables that bind", () => {
    const definitions = {
      app: defineConfig("app", v.object({ url: named(["NEW_URL", "OLD_URL"]), ttl: v.number() })),
      top: defineConfig("", v.object({ logLevel: v.string() })),
    };
    const example = generateEnvExample(definitions, { variables, envFiles: ["optional:../.env"] });
    expect(example.match(/^# \w+=/gm)).toEqual(["# NEW_URL=", "# logLevel="]);
    expect(example).toMatch(/Copy this file to \.\.\/\.env.*also read from OLD_URL/s);
    const markdown = generateMarkdown(definitions, { variables });
    expect(markdown).toContain("| `NEW_URL`, `OLD_URL` |");
    expect(markdown).not.toMatch(/APP_|LOG_LEVEL/);
  });
});

test.each([
  [{ OLD: "old" }, "old"],
  [{ OLD: "old", NEW: "new" }, "new"],
  [{ OLD: "old", NEW: "" }, "old"],
  [{ APP_X: "derived", NEW: "new" }, "new"],
])("of several names, %j gives %s", (env, x) => {
  const schema = v.object({ x: named(["NEW", "OLD", "APP_X"]) });
  expect(load(schema, { env })).toEqual({ value: { x }, warnings: [] });
});

test("each of several names has its NAME_FILE, and is masked", () => {
  const schema = v.object({ x: named(["NEW", "OLD"], secret()) });
  expect(load(schema, { env: { OLD_FILE: "f" }, files: { f: "1" } }).value.x.reveal()).toBe("1");
  const environment = loadEnvironment({ files: {}, argv: [], env: { NEW: "a", OLD: "hunter2" } });
  loadConfig({ app: defineConfig("app", schema) }, { environment });
  expect(JSON.stringify(environment.explain("old"))).not.toContain("hunter2");
});

describe("envFiles", () => {
  const files = { ".env": "APP_X=no", "base.env": "APP_X=a", "dev.vars": "APP_X=b", mine: "APP_X=c" };

  test.each([
    [["base.env"], "a"],
    [["base.env", "{profile}.vars"], "b"],
    [["base.env", "{profile}.vars", "optional:mine", "optional:absent"], "c"],
    [[], "file"],
  ])("%j gives %s", (envFiles, x) => {
    const result = load(text, { files, envFiles, yaml: "app.x: file", profiles: ["dev"] });
    expect(result).toEqual({ value: { x }, warnings: [] });
  });

  test("a workspace's root file can choose the profile", () => {
    const root = folder({ ".env": "NODE_ENV=prod", "apps/a/application-prod.yml": "app.x: p" });
    expect(load(text, { cwd: `${root}/apps/a`, envFiles: ["../../.env"] }).value).toEqual({ x: "p" });
  });

  test("a file that is not optional must exist, but for the profile default", () => {
    const env = { APP_X: "a" };
    expect(loadError(text, { env, envFiles: ["absent.env"] }).message).toMatch(/optional:.*absent\.env/s);
    expect(load(text, { env, envFiles: [".env.{profile}"] }).value).toEqual({ x: "a" });
  });

  test("a report with missing values says where they were looked for", () => {
    expect(loadError(text, { yaml: "a: b" }).message).toMatch(/Found none of \.env, \.env\.local in /);
    expect(loadError(text, { files: { ".env": "A=b" } }).message).toMatch(/Read \.env from /);
    expect(loadError(text, { envFiles: [] }).message).not.toContain(".env");
  });
});

describe("ignoreWarnings", () => {
  const schema = v.object({ mailBox: v.object({ pin: secret() }) });
  const env = { APP_MAIL_BOX_PIN: "" };
  const code = "blank-secret";

  test.each([
    [code, 0],
    ["duplicate", 1],
    [{ code }, 0],
    [{ code, name: "app.mailBox.pin" }, 0],
    [{ code, name: "APP_MAIL_BOX" }, 0],
    [{ code, name: "app.mail" }, 1],
    [{ code: "duplicate", name: "app" }, 1],
  ])("%j leaves %i", (rule, count) => {
    expect(load(schema, { env, ignoreWarnings: [rule] }).warnings).toHaveLength(count);
  });

  test("it covers the warnings of files, and no problem", () => {
    const files = { "Application.yml": "a: b", ".env": "APP_X=a" };
    expect(load(text, { files }).warnings).toHaveLength(1);
    expect(load(text, { files, ignoreWarnings: ["ignored-file"] }).warnings).toEqual([]);
    expect(loadError(text, { ignoreWarnings: ["missing"] }).problems).toHaveLength(1);
  });
});

test.each([{ variables: "some" }, { envFiles: ".env" }, { envFiles: [undefined] }, { ignoreWarnings: [{}] }])(
  "%j is refused",
  (options) => expect(loadError(text, options).problems[0].code).toBe("invalid-option"),
);

test("the choices hold in the live loads", async () => {
  const app = defineConfig("app", v.object({ x: v.string(), pin: named("PIN", secret()) }));
  const warnings = [];
  const options = {
    cwd: folder({ "application.yml": "app.x: file", "my.env": "PIN=\nAPP_X=stray" }),
    env: {},
    argv: [],
    variables: "named",
    envFiles: ["my.env"],
    ignoreWarnings: ["blank-secret"],
    onWarning: (warning) => warnings.push(warning),
  };
  const live = await watchConfig({ app }, options);
  await live.close();
  expect([(await loadConfigAsync({ app }, options)).app.x, live.current.app.x, warnings]).toEqual([
    "file",
    "file",
    [],
  ]);
});

test("the choices hold in the command", async () => {
  const cwd = project({
    "config.ts": `${IMPORTS}export const app = defineConfig("app", v.object({
      x: v.string(), pin: v.pipe(secret(), field({ env: "PIN" })) }));
      export const top = defineConfig("", v.object({ LOG_LEVEL: v.string() }));`,
    "named.ts": 'export default { variables: "named" };',
    "quiet.ts": 'export default { variables: "named", ignoreWarnings: ["blank-secret"] };',
    "application.yml": "app.x: file",
  });
  const run = (line) => cli(cwd, line, { PIN: "", APP_X: "stray", LOG_LEVEL: "warn" });
  expect(await run("check config.ts --strict --options named.ts")).toMatchObject({
    status: 1,
    out: expect.stringContaining("[blank-secret]"),
  });
  expect((await run("check config.ts --strict --options quiet.ts")).status).toBe(0);
  const explain = async (name) => (await run(`explain ${name} --schema config.ts --options named.ts`)).out;
  expect(await explain("app.x")).toMatch(/app\.x = file.*No variable is named/s);
  expect(await explain("app.pin")).toContain("with the variable PIN");
  expect(await explain("LOG_LEVEL")).toMatch(/= warn.*with the variable LOG_LEVEL/s);
  expect((await run("metadata config.ts --format env --options named.ts")).out).not.toContain("APP_X");
});
