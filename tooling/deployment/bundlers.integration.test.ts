// Each tool builds the application. What it wrote then runs where nothing is installed.
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { application, build, CONFIG_FILES, expectToWork, run, ship } from "./application.ts";
import { ESBUILD, tool } from "./tools.ts";

const node = process.execPath;
const esbuild = [ESBUILD, "src/main.js", "--bundle", "--platform=node"];

const BUILDS = {
  "webpack.cjs": `
    const options = { mode: "production", target: "node", entry: "./src/main.js", performance: false };
    require(${JSON.stringify(tool("webpack"))})({ ...options, output: { filename: "main.cjs" } }, (error, stats) => {
      console.log(error ?? stats.toString("errors-warnings"));
      if (error || stats.hasErrors()) process.exitCode = 1;
    });`,
  "vite.config.js": `
    export default {
      ssr: { noExternal: true },
      build: { ssr: "src/main.js", rolldownOptions: { output: { entryFileNames: "main.mjs" } } },
    };`,
};

test.for([
  ["esbuild as ESM", "main.mjs", [...esbuild, "--minify", "--format=esm", "--outfile=dist/main.mjs"]],
  ["esbuild as CJS", "main.cjs", [...esbuild, "--minify", "--format=cjs", "--outfile=dist/main.cjs"]],
  // With conditions of its own, esbuild no longer asks for `module`, and gets the build for Node.
  [
    "esbuild as ESM, with conditions",
    "main.mjs",
    [...esbuild, "--conditions=a", "--format=esm", "--outfile=dist/main.mjs"],
  ],
  ["esbuild as CJS, with conditions", "main.cjs", [...esbuild, "--conditions=a", "--outfile=dist/main.cjs"]],
  [
    "Bun",
    "main.js",
    [tool("@oven/bun-linux-x64/bin/bun"), "build", "src/main.js", "--target=node", "--outdir=dist"],
  ],
  ["webpack", "main.cjs", [node, "webpack.cjs"]],
  ["ncc", "index.js", [node, tool("@vercel/ncc/dist/ncc/cli.js"), "build", "src/main.js", "--no-cache"]],
  ["Vite for SSR", "main.mjs", [node, tool("vite/bin/vite.js"), "build"]],
])("bundled by %s", async ([, program, command]) => {
  const cwd = application(BUILDS);
  expect(build(cwd, command)).not.toMatch(/warn/i);
  const server = ship(cwd, "dist");
  await expectToWork((env) => run(server, [node, program], env).output);
});

test("an uncaught report does not follow a line of minified code", () => {
  const cwd = application();
  build(cwd, [...esbuild, "--minify", "--outfile=main.cjs"]);
  expect(run(cwd, [node, "main.cjs"]).output.trimStart()).toMatch(/^ConfigError: Invalid configuration/);
});

/** Ships only the files that nft finds from a program, with some config files. */
async function traced(program, files) {
  const cwd = application();
  build(cwd, [...esbuild, "--packages=external", "--outfile=main.cjs"]);
  const { nodeFileTrace } = createRequire(import.meta.url)(tool("@vercel/nft"));
  const { fileList } = await nodeFileTrace([join(cwd, program)], { base: cwd, processCwd: cwd });
  for (const file of fileList) cpSync(join(cwd, file), join(cwd, "traced", file));
  return ship(cwd, "traced", files);
}

test.for(["src/main.js", "main.cjs"])("traced by nft from %s", async (program) => {
  const server = await traced(program, CONFIG_FILES);
  await expectToWork((env) => run(server, [node, program], env).output);
});

test.for(["src/main.js", "main.cjs"])(
  "traced from %s, a .properties file, a warning and a failure find their late files",
  async (program) => {
    const server = await traced(program, {
      "application.properties": "mail.host-name=smtp\nmail.backup=b\nmail.sendr=me\npool.size=4\n",
    });
    const start = (env) => run(server, [node, program], { MAIL_PASSWORD: "x", ...env });
    const good = start({});
    expect(good.status).toBe(0);
    expect(good.output).toContain('"hostName":"smtp"');
    expect(good.output).toContain("Did you mean mail.sender?");
    const bad = start({ POOL_SIZE: "many" });
    expect(bad.status).toBe(1);
    expect(bad.output).toContain('pool.size = "many"');
  },
);
