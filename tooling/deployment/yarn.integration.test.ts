// Yarn's Plug'n'Play has no node_modules: packages stay in zip files, and reach only what they declare.
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { ROOT, tarballOf } from "../testing/install.ts";
import { build, CONFIG_FILES, expectToWork, run, SOURCES } from "./application.ts";
import { tool } from "./tools.ts";

const YARN = [process.execPath, tool("@yarnpkg/cli-dist/bin/yarn.js")];

/** The workspace's copies of all that a package depends on, as entries of `resolutions`. */
function copiesFor(path, nodeModules) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
  return Object.keys(dependencies).flatMap((name) => {
    const copy = realpathSync(join(nodeModules, name));
    return [[name, `file:${copy}`], ...copiesFor(copy, join(copy, ".."))];
  });
}

/** A project with the tarball and some validators, which Yarn installs without the network. */
function installed(files, validators) {
  const bundle = join(ROOT, "packages/propbind");
  const libraries = validators.map((name) => [
    name,
    `file:${realpathSync(join(ROOT, "tooling/node_modules", name))}`,
  ]);
  const cwd = folder({
    ...files,
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { propbind: `file:${tarballOf("propbind")}`, ...Object.fromEntries(libraries) },
      resolutions: Object.fromEntries(copiesFor(bundle, join(bundle, "node_modules"))),
    }),
    "yarn.lock": "",
    ".yarnrc.yml": "enableNetwork: false\nenableTelemetry: false\nglobalFolder: .yarn/global\n",
  });
  build(cwd, [...YARN, "install"]);
  return cwd;
}

test("the application runs under Plug'n'Play", async () => {
  const cwd = installed({ ...CONFIG_FILES, ...SOURCES }, ["valibot", "zod"]);
  await expectToWork((env) => run(cwd, [...YARN, "node", "src/main.js"], env).output);
});

test("init takes the project's validator and none of Yarn's variables, and proves its module", () => {
  const cwd = installed({ ".env": "PORT=8080" }, ["zod"]);
  const report = build(cwd, [...YARN, "propbind", "init"]);
  expect(report).toContain("Read .env\nWrote config.ts: 1 definition for zod\n");
  expect(report).toContain("PORT is converted from text to a number");
  expect(report).not.toContain("install");
  build(cwd, [...YARN, "propbind", "check", "config.ts", "--options", "config.ts", "--strict"]);
});
