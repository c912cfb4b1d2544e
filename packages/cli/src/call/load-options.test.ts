import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";

const config = `${IMPORTS}export const web = defineConfig("shop.server", v.object({ port: v.number() }));`;
const projectWith = (options: object, files = {}): string =>
  project({ "config.ts": config, "options.ts": `export default ${JSON.stringify(options)};`, ...files });

test("overrides that are keyed like the definitions reach check and print", async () => {
  const cwd = projectWith({ overrides: { web: { port: 81 } } });
  expect((await cli(cwd, "check config.ts --options options.ts")).status).toBe(0);
  expect((await cli(cwd, "print --schema config.ts --options options.ts")).out).toContain(
    "shop.server.port = 81  # overrides",
  );
});

test.for([
  { defaults: { "propbind.config.name": "shop" } },
  { locations: ["shop.*", "optional:shop-{profile}.*"] },
  { files: { "application.yml": "shop.server.port: 1", "application-prod.yml": "a: [" } },
])("--all-profiles finds a broken file with the options %j", async (options) => {
  const cwd = projectWith(options, { "shop.yml": "shop.server.port: 1", "shop-prod.yml": "a: [" });
  const { status, out } = await cli(cwd, "check config.ts --options options.ts --all-profiles");
  expect([status, out]).toEqual([1, expect.stringMatching(/^ok +default\n[\s\S]*-prod\.yml:1/)]);
});

test.for(["print", "embed --out files.js"])("%s refuses a wrong option by its name", async (command) => {
  for (const name of ["cwd", "loaders", "envPrefix"]) {
    const { status, err } = await cli(projectWith({ [name]: 3 }), `${command} --options options.ts`);
    expect([status, err]).toEqual([1, expect.stringContaining(`the option ${name} must be`)]);
  }
});

test.for(["print", "embed --out files.js"])(
  "%s takes an option that is false as not given",
  async (command) => {
    const cwd = projectWith({ cwd: false, loaders: false }, { "application.toml": "a = 1" });
    const { status, out } = await cli(cwd, `${command} --options options.ts`);
    expect([status, out]).toEqual([0, expect.stringContaining("application.toml")]);
  },
);

const UNUSED = "warning: the load options that config.ts exports are not used. Add --options config.ts\n";

test("a check that passes only for lack of the options that init wrote says so", async () => {
  const cwd = project({ "config.yml": "db: { port: 5432 }" });
  await cli(cwd, "init");
  const pod = "kind: Pod\nmetadata: { name: shop }\nspec:\n  containers:\n    - name: web\n";
  writeFileSync(join(cwd, "pod.yml"), `${pod}      env: [{ name: DB_PORT, value: "1" }]`);
  writeFileSync(join(cwd, "config.yml"), "db: { port: oops }");
  const line = "check config.ts --manifest pod.yml --strict";
  expect(await cli(cwd, line)).toMatchObject({ status: 0, err: UNUSED });
  expect(await cli(cwd, `${line} --options config.ts`)).toMatchObject({ status: 1, err: "" });
});

test.for([
  "check config.ts --format json",
  "print --schema config.ts",
  "explain shop.server.port --schema config.ts",
  "diff default default --schema config.ts",
  "metadata config.ts",
  "embed --schema config.ts --strict --out files.js",
])("%s warns once of options that it does not use, and of none beside --options", async (line) => {
  const cwd = project({
    "config.ts": `${config}export default { variables: "named" };`,
    "options.ts": "export default {};",
    "application.yml": "shop.server.port: 1",
  });
  expect(await cli(cwd, line)).toMatchObject({ status: 0, err: UNUSED });
  expect(await cli(cwd, `${line} --options options.ts`)).toMatchObject({ status: 0, err: "" });
});

test.for([
  ["nothing", "{}"],
  ["a definition", "web"],
  ["definitions with the names of options", "{ defaults: web, locations: web }"],
  ["sections of a config", "{ env: { PORT: 1 }, files: { max: 1 } }"],
])("a default export that holds %s is not taken for options", async ([, exported]) => {
  const cwd = project({ "config.ts": `${config}export default ${exported};` });
  expect(await cli(cwd, "check config.ts", { SHOP_SERVER_PORT: "1" })).toMatchObject({ status: 0, err: "" });
});

test("the options of a CommonJS module that init wrote are noticed too", async () => {
  const cwd = project({ "config.yml": "db: { port: 5432 }" });
  await cli(cwd, "init --out src/config.cjs");
  expect((await cli(cwd, "check src/config.cjs")).err).toContain("Add --options src/config.cjs\n");
});

test.for(["print", "embed --out files.js"])(
  "%s, having found nothing, points to --options unless it has them",
  async (line) => {
    const cwd = projectWith({ locations: ["optional:shop.yml"] }, { "config.yml": "db: { port: 5432 }" });
    expect((await cli(cwd, line)).err).toContain("name their module with --options.\n");
    const { err } = await cli(cwd, `${line} --options options.ts`);
    expect(err).toMatch(/Nothing is set|there is no config file/);
    expect(err).not.toContain("--options");
  },
);

test("diff, having found nothing on either side, points to --options", async () => {
  const cwd = project({ "config/default.json": '{"a":{"b":1}}', "config/production.json": '{"a":{"b":2}}' });
  await cli(cwd, "init");
  const { status, err } = await cli(cwd, "diff default production");
  expect([status, err]).toEqual([0, expect.stringMatching(/Nothing is set\. .* with --options\.\n$/)]);
  const { out, err: withOptions } = await cli(cwd, "diff default production --options config.ts");
  expect(out).toContain("1 difference");
  expect(withOptions).not.toContain("Nothing is set");
});

test("diff does not say that nothing is set if one side has values", async () => {
  const cwd = project({ "application-prod.yml": "a: 1" });
  for (const sides of ["default prod", "prod default", "prod prod"])
    expect(await cli(cwd, `diff ${sides}`)).toMatchObject({ status: 0, err: "" });
});

const NO_SCHEMA =
  'warning: variables are left out, since with variables: "named" only the schema says which ones bind. Add --schema\n';

test.for([
  ["print --profile test", "db-name = shop_test"],
  ["explain DB_NAME --profile test", "db-name = shop_test"],
  ["diff default test", "+ db-name = shop_test"],
])("%s warns once that it lacks the schema of the variables that init named", async ([line, shown]) => {
  const cwd = project({ ".env": "DB_NAME=shop", ".env.test": "DB_NAME=shop_test" });
  await cli(cwd, "init");
  const blind = await cli(cwd, `${line} --options config.ts`);
  expect(blind.err.split(NO_SCHEMA)).toHaveLength(2);
  expect(blind.out).not.toContain(shown);
  expect(await cli(cwd, `${line} --options config.ts --schema config.ts`)).toMatchObject({
    status: 0,
    out: expect.stringContaining(shown),
    err: "",
  });
});

test("without the schema, explain does not claim that no variable is named for a key", async () => {
  const cwd = projectWith({ variables: "named" }, { "application.yml": "db.host: a" });
  expect(await cli(cwd, "explain db.host --options options.ts")).toMatchObject({
    status: 0,
    out: "db.host = a\n  from application.yml:1:10\n\nActive profiles: none\n",
    err: NO_SCHEMA,
  });
});

test("where all variables bind, the command asks for no schema", async () => {
  const cwd = projectWith({ variables: "all" }, { "application.yml": "db.host: a" });
  expect(await cli(cwd, "explain db.host --options options.ts", { DB_HOST: "b" })).toMatchObject({
    out: expect.stringMatching(/^db\.host = b\n[\s\S]*Override it with the variable DB_HOST/),
    err: "",
  });
});
