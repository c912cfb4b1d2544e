// The application runs unbundled, on each runtime and under Jest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../testing/install.ts";
import { application, build, expectToWork, run } from "./application.ts";
import { BUN, DENO, tool } from "./tools.ts";

const NODES = ["node-oldest", "node-oldest-22", "node-newest"];

/** The application, with its program also as the CommonJS file `main.cjs`. */
function inBothFormats(files) {
  const cwd = application(files);
  const options = { bundle: true, packages: "external", platform: "node" };
  buildSync({ ...options, absWorkingDir: cwd, entryPoints: ["src/main.js"], outfile: "main.cjs" });
  return cwd;
}

test("the oldest Nodes of the matrix are those where `engines` starts", () => {
  const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const [first, second] = NODES.map((name) =>
    build(ROOT, [tool(`${name}/bin/node`), "-v"]).match(/\d+\.\d+/),
  );
  expect(engines.node).toBe(`^${first} || >=${second}`);
});

test.for(NODES)("on %s, by import, by require and as the command", async (name) => {
  const [cwd, node] = [inBothFormats(), tool(`${name}/bin/node`)];
  for (const program of ["src/main.js", "main.cjs"])
    await expectToWork((env) => run(cwd, [node, program], env).output);
  build(cwd, [node, "node_modules/.bin/propbind", "check", "src/config.js"], { MAIL_PASSWORD: "x" });
});

test.for([
  ["Bun", ...BUN],
  ["Deno", ...DENO],
])("on %s", async ([, ...command]) => {
  const cwd = application();
  await expectToWork(
    (env) => run(cwd, [...command, "src/main.js"], { ...env, DENO_DIR: join(cwd, ".deno") }).output,
  );
});

test.for(["jest-environment-node", "jest-environment-jsdom"])("under %s", async (environment) => {
  const cwd = inBothFormats({
    "main.test.cjs": 'test("loads", () => void require("./main.cjs"));',
    "jest.config.json": JSON.stringify({
      testEnvironment: tool(environment),
      testMatch: ["**/*.test.cjs"],
      transform: {},
      cacheDirectory: "<rootDir>/.jest",
      watchman: false,
    }),
  });
  await expectToWork((env) => run(cwd, [process.execPath, tool("jest/bin/jest.js")], env).output);
});
