import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../tooling/testing/cli.ts";
import { version } from "../package.json";
import { hasColour } from "./terminal/terminal.ts";

test.each(["check", "print", "explain", "diff", "metadata", "embed", "init"])(
  "%s --help gives options and examples",
  async (name) => {
    const { status, out } = await cli(project(), `${name} --help`);
    expect(status).toBe(0);
    expect(out).toMatch(new RegExp(`--cwd <folder>.*Examples:\\n  propbind ${name}\\s`, "s"));
    expect(out.includes("--options <module>")).toBe(name !== "init");
    expect((await cli(project(), "-h")).out).toContain(`\n  ${name} `);
  },
);

test("--version gives the package's version", async () => {
  expect(await cli(project(), "--version")).toEqual({ status: 0, out: `${version}\n`, err: "" });
});

test.each([
  ["", "Usage: propbind <command>"],
  ["chek", "there is no command chek"],
  ["check", "check takes <module or glob>..."],
  ["diff dev", "diff takes <profile> <profile>"],
  ["print a b", "print takes [prefix]"],
  ["print --strict", "print has no option --strict"],
  ["print --constructor", "print has no option --constructor"],
  ["print --mail.password=hunter2", "The application's arguments go after --"],
  ["print --profile", "--profile needs a name"],
  ["print --profile --reveal", "--profile needs a name"],
  ["print --reveal=false", "--reveal takes no value"],
  ["print --format xml", "--format must be one of text, json, yaml, properties, env"],
  ["print --cwd absent", "--cwd names no folder: absent"],
  ["print --options empty.ts", "must export the options of loadConfig"],
  ["init --options throws.ts", "init has no option --options"],
  ["check absent.ts", "there is no module absent.ts"],
  ["check src/*.ts", "no module matches src/*.ts"],
  ["check empty.ts", "no definition is exported by empty.ts"],
  ["check empty.ts --profile a --all-profiles", "not both"],
  ["check throws.ts", "throws.ts cannot be loaded: no password=******"],
  ["check imports.ts", "imports.ts cannot be loaded: Cannot find module './absent.ts'"],
  ["check loads.ts", "Keep the definitions in a module that does not call loadConfig"],
  ["metadata empty.ts --check", "--check needs --out"],
])("the misuse `propbind %s` ends with 2 and no stack", async (line, message) => {
  const cwd = project({
    "empty.ts": "export const a = 1;",
    "throws.ts": 'throw new Error("no password=hunter2");',
    "imports.ts": 'import "./absent.ts";',
    "loads.ts": `${IMPORTS}loadConfig({ a: defineConfig("a", v.object({ b: v.string() })) }, { env: {}, argv: [] });`,
  });
  const { status, out, err } = await cli(cwd, line);
  expect(err).toMatch(message);
  expect(err).not.toMatch(/^\s+at |hunter2/m);
  expect({ status, out }).toEqual({ status: 2, out: "" });
});

test("a broken file ends with 1 and the report", async () => {
  const { status, err } = await cli(project({ "application.yml": "a: [" }), "print");
  expect(err).toMatch(/^Invalid configuration: 1 problem.*application\.yml:1/s);
  expect(status).toBe(1);
});

test("--cwd moves the files and the modules, on either side of the command", async () => {
  const cwd = project({
    "app/application.yml": "a.b: 1",
    "app/config.ts": `${IMPORTS}export const a = defineConfig("a", v.object({ b: v.number() }));`,
  });
  expect((await cli(cwd, "--cwd app check config.ts")).status).toBe(0);
  expect((await cli(cwd, "print --cwd app")).out).toContain("a.b = 1");
});

test("--options gives the load its prefix and defaults", async () => {
  const cwd = project({ "options.ts": 'export default { envPrefix: "SHOP", defaults: { a: 1, b: 2 } };' });
  const { out } = await cli(cwd, "print --options options.ts --format properties", { A: "x", SHOP_B: "y" });
  expect(out).toBe("b=y\na=1\n");
});

test("there is colour only on a terminal, and not with NO_COLOR", async () => {
  const cases = [hasColour(true, {}), hasColour(undefined, {}), hasColour(true, { NO_COLOR: "1" })];
  expect([...cases, hasColour(true, { TERM: "dumb" })]).toEqual([true, false, false, false]);
  const cwd = project({ "application.yml": "a: 1" });
  expect((await cli(cwd, "print", {}, true)).out).toContain("\u001b[2m");
  expect((await cli(cwd, "print --format yaml", {}, true)).out).toBe("a: 1\n");
});
