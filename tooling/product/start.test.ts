// What a start parses, runs and bundles to. The counts are the same on every machine, so a feature cannot undo them unseen.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install } from "../testing/install.ts";

const SECTIONS = ["server", "mail", "database", "cache", "queue", "search"];
const YAML = SECTIONS.map(
  (name) =>
    `${name}:\n  host: h.example.org\n  port: 80\n  enabled: true\n  basePath: /api\n  tags: [a, b]\n`,
).join("");
const FILES = { "application.yml": YAML, "application-prod.yml": "queue:\n  port: 50\n" };

const definitions = (s) =>
  SECTIONS.map(
    (name) => `${name}: defineConfig("${name}", ${s}.object({
      host: ${s}.string(), port: ${s}.number(), enabled: ${s}.boolean(), basePath: ${s}.string(), tags: ${s}.array(${s}.string()) }))`,
  ).join();

const PLAIN = `
  import * as v from "valibot";
  import { defineConfig, loadConfig } from "propbind";
  export const config = loadConfig({ ${definitions("v")} });`;

const EVERYDAY = `
  import { z } from "zod";
  import { defineConfig, loadConfig } from "propbind";
  import { duration, secret } from "propbind/zod";
  const auth = defineConfig("auth", z.object({ key: secret(), ttl: duration(), proxy: z.union([z.int(), z.string()]) }));
  export const config = loadConfig({ auth, ${definitions("z")} });`;

/** Starts a program, and gives what it took of propbind. */
function weigh(program, files) {
  const main =
    'const { config } = await import("./program.mjs"); console.log(config.mail.port, config.queue.port);';
  const cwd = folder({ ...files, "program.mjs": program, "main.mjs": main });
  install(cwd, ["propbind"], ["valibot", "zod"]);
  const coverage = join(cwd, "coverage");
  const env = { NODE_ENV: "prod", MAIL_PORT: "9001", NODE_V8_COVERAGE: coverage };
  expect(execFileSync(process.execPath, ["main.mjs"], { cwd, env, encoding: "utf8" })).toBe("9001 50\n");
  const scripts = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), "utf8")).result.filter(
    ({ url }) => url.includes("/node_modules/propbind/"),
  );
  const options = { bundle: true, minify: true, format: "esm", platform: "node", write: false };
  const bundle = buildSync({
    ...options,
    entryPoints: [join(cwd, "program.mjs")],
    external: ["zod", "valibot"],
  });
  return {
    files: scripts.map(({ url }) => basename(url)).sort(),
    parsed: scripts.reduce((sum, { url }) => sum + statSync(fileURLToPath(url)).size, 0),
    functions: scripts.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges[0].count > 0)
      .length,
    bundled: bundle.outputFiles[0].contents.length,
  };
}

test("a plain start reads no late file but its schema library's, and stays within its counts", () => {
  const { files, parsed, functions, bundled } = weigh(PLAIN, FILES);
  expect(files).toEqual(["index.js", "start.cjs", "valibot.cjs"]);
  expect(parsed).toBeLessThanOrEqual(100_000);
  expect(functions).toBeLessThanOrEqual(400);
  expect(bundled).toBeLessThanOrEqual(331_000);
});

test("an everyday start reads nothing that only a problem, a warning or another format needs", () => {
  const { files, parsed, bundled } = weigh(EVERYDAY, {
    ...FILES,
    ".env": "AUTH_KEY=abc\n",
    "application.yml": `${YAML}auth:\n  ttl: \${TTL:15m}\n  proxy: 1\n`,
  });
  const unused = ["tell", "report", "valibot", "json-schema", "control", "yaml", "json", "properties"];
  expect(files.filter((file) => unused.includes(basename(file, ".cjs")))).toEqual([]);
  expect(parsed).toBeLessThanOrEqual(160_000);
  expect(bundled).toBeLessThanOrEqual(331_000);
});

test("each late file can be the first that is needed", () => {
  const cwd = folder();
  install(cwd, ["propbind"]);
  const late = join(cwd, "node_modules/propbind/dist/node");
  for (const file of readdirSync(late).filter(
    (name) => name.endsWith(".cjs") && name !== "zod-schemas.cjs",
  )) {
    // A file that reads a name of another while that one is still loading gets undefined, and Node warns of it.
    const program = `process.on("warning", (warning) => console.log(warning.message)); require("propbind"); require(${JSON.stringify(join(late, file))});`;
    expect(execFileSync(process.execPath, ["-e", program], { cwd, encoding: "utf8" }), file).toBe("");
  }
});
