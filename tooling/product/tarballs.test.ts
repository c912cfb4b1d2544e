// The packed product, used as a new user would use it in an empty folder.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, PACKAGES, ROOT } from "../testing/install.ts";
import { blocksOf } from "../testing/markdown.ts";

const blocks = blocksOf(readFileSync(join(ROOT, "README.md"), "utf8"));
const [yaml, example, report] = ["yaml", "ts", "text"].map(
  (kind) => blocks.find(({ language }) => language === kind).text,
);
const PROGRAMS = {
  "app.mjs": example,
  "app.cjs": example
    .replace(/^import (?:\* as )?(.*) from (".*");/gm, "const $1 = require($2);")
    .replace("export ", ""),
};

function project(files, names = ["propbind"]) {
  const cwd = folder(files);
  install(cwd, names);
  return cwd;
}

function run(cwd, ...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });
  return stdout + stderr;
}

describe.for(Object.keys(PROGRAMS))("the README's example as %s", (program) => {
  test("runs, and never loads the `yaml` library for a plain config", () => {
    const cwd = project({ ...PROGRAMS, "config/application.yml": yaml });
    rmSync(join(cwd, "node_modules/propbind/dist/yaml-library.cjs"));
    expect(run(cwd, program)).toBe("30000\n");
  });

  test("prints the README's report and little else when it is left uncaught", () => {
    const files = {
      "config/application.yml": yaml.replace("host-name", "hots-name"),
      "config/application-prod.yml": "\nmail:\n  port: 70000",
    };
    const output = run(project({ ...PROGRAMS, ...files }), program, "--propbind.profiles.active=prod");
    expect(output).toContain(report);
    const rest = output.replace(report, "").split("\n").filter(Boolean);
    expect(rest.length).toBeLessThan(8);
    expect(rest.join("\n")).not.toContain("node_modules");
  });
});

describe.for([
  ["ESM", { format: "esm" }, "app.mjs"],
  ["CJS", { format: "cjs" }, "app.cjs"],
  ["ESM without the module condition", { format: "esm", conditions: [] }, "app.mjs"],
  ["CJS without the module condition", { format: "cjs", conditions: [] }, "app.cjs"],
])("bundled by esbuild as %s", ([, options, program]) => {
  test("it still loads yaml, dotenv and the report, with no node_modules", () => {
    const cwd = project({
      ...PROGRAMS,
      "application.yml": "a: &a x\nmail: {host-name: *a}",
      ".env": 'MAIL_PASSWORD="b"',
    });
    const outfile = join(cwd, "out", program);
    const { warnings } = buildSync({
      entryPoints: [join(cwd, program)],
      outfile,
      bundle: true,
      platform: "node",
      ...options,
    });
    rmSync(join(cwd, "node_modules"), { recursive: true });
    expect(warnings).toEqual([]);
    expect(run(cwd, outfile)).toBe("30000\n");
    expect(run(cwd, outfile, "--mail.port=70000")).toContain("must be at most 65535");
  });
});

test.for(["node", "neutral"])("the single loaders bundle as an ES module for the platform %s", (platform) => {
  const program = `
    import { parseDotenv } from "@propbind/dotenv-loader";
    import { parseYaml } from "@propbind/yaml-loader";
    console.log(parseYaml("a: &a x\\nb: *a", "a.yml")[0][1].value, parseDotenv('A="y"', ".env")[0][0].value);`;
  const cwd = project(
    { "app.mjs": program },
    ["problems", "names", "sources", "yaml-loader", "dotenv-loader"].map((name) => `@propbind/${name}`),
  );
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ["app.mjs"],
    outfile: "out.mjs",
    bundle: true,
    format: "esm",
    platform,
  });
  rmSync(join(cwd, "node_modules"), { recursive: true });
  expect(run(cwd, "out.mjs")).toBe("x y\n");
});

test("every package states the same versions of Node", () => {
  const enginesOf = (path) => JSON.parse(readFileSync(join(ROOT, path, "package.json"), "utf8")).engines;
  for (const name of readdirSync(join(ROOT, "packages")))
    expect(enginesOf(`packages/${name}`), name).toEqual(enginesOf("."));
});

test("classes are recognized across entries and formats", () => {
  const cwd = project({}, ["propbind", "@propbind/problems"]);
  const program = `
    import { createRequire } from "node:module";
    import { ConfigError, Duration } from "propbind";
    import * as core from "propbind/core";
    import * as single from "@propbind/problems";
    const require = createRequire(import.meta.url);
    const cjs = require("propbind/core");
    console.log([core, single, cjs].map((copy) => copy.ConfigError !== ConfigError && new copy.ConfigError([]) instanceof ConfigError));
    console.log(cjs.Duration.parse("1s") instanceof Duration, require("propbind").Duration === Duration);`;
  writeFileSync(join(cwd, "app.mjs"), program);
  expect(run(cwd, "app.mjs")).toBe("[ true, true, true ]\ntrue true\n");
});

test("five single packages bind a map to an object, with no third-party library", () => {
  const { text } = blocksOf(readFileSync(join(ROOT, "packages/binder/README.md"), "utf8"))[0];
  const cwd = project(
    { "app.mjs": text },
    ["names", "sources", "converters", "binder", "problems"].map((name) => `@propbind/${name}`),
  );
  expect(readdirSync(join(cwd, "node_modules"))).toEqual(["@propbind"]);
  expect(run(cwd, "app.mjs")).toBe("{ hostName: 'smtp', port: 25 }\n");
});

test.for(PACKAGES)("%s has its licence and keywords, and no link that leads out of it", (name) => {
  const root = join(project({}, [name]), "node_modules", name);
  const read = (path) => readFileSync(join(root, path), "utf8");
  expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
  expect(JSON.parse(read("package.json")).keywords).toContain("configuration");
  const files = readdirSync(root, { recursive: true });
  const links = files
    .filter((file) => file.endsWith(".md"))
    .flatMap((page) =>
      (read(page).match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? []).map((link) => join(dirname(page), link)),
    );
  expect(links.filter((link) => !files.includes(link))).toEqual([]);
  expect(links.includes("docs/getting-started.md")).toBe(name === "propbind");
});
