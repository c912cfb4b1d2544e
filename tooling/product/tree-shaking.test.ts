// What a minified bundle takes from the tarball. The bounds leave little room for growth.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install } from "../testing/install.ts";

/** For each part, a text that only its code has. */
const PARTS = {
  yaml: "tag:yaml.org,2002:",
  scanner: "only looks like a space",
  dotenv: "DOTENV_CONFIG_",
  properties: "four hexadecimal digits",
  search: "invalid-config-name",
  disk: "node:fs",
};

const application = (load, entry) => `
  import { defineConfig, duration, ${load}, secret } from "${entry}";
  import * as v from "valibot";
  import files from "./files.js";
  const mail = defineConfig("mail", v.object({ host: v.string(), port: v.number(), wait: duration(), password: secret() }));
  console.log(${load}({ mail }, { files, env: { MAIL_PASSWORD: "x" } }).mail.host);`;

function bundle(program) {
  const cwd = folder({ "application.yml": "a: &a smtp\nmail: {host: *a, port: 25, wait: 1s}" });
  install(cwd, ["propbind"]);
  const node = (args, input) =>
    execFileSync(process.execPath, args, { cwd, env: {}, input, encoding: "utf8" });
  node(["node_modules/propbind/dist/bin.js", "embed", "--out", "files.js"]);
  const options = { bundle: true, minify: true, format: "esm", platform: "neutral", write: false };
  const [{ text }] = buildSync({ stdin: { contents: program, resolveDir: cwd }, ...options }).outputFiles;
  const parts = Object.keys(PARTS).filter((part) => text.includes(PARTS[part]));
  return { parts, kilobytes: Buffer.byteLength(text) / 1000, output: node(["--input-type=module"], text) };
}

test.for(["propbind/core", "propbind"])(
  "Binder from %s comes without the search and the parsers",
  (entry) => {
    const { parts, kilobytes, output } = bundle(
      `import { Binder } from "${entry}"; console.log(new Binder([]).resolve("a"));`,
    );
    expect({ parts, output }).toEqual({ parts: [], output: "a\n" });
    expect(kilobytes).toBeLessThan(132);
  },
);

test("an application with embedded files comes without the parsers", () => {
  const { parts, kilobytes, output } = bundle(application("loadEmbeddedConfig", "propbind/core"));
  expect({ parts, output }).toEqual({ parts: ["search"], output: "smtp\n" });
  expect(kilobytes).toBeLessThan(215);
});

test("loadConfig brings every parser, and the disk only from the main entry", () => {
  const all = Object.keys(PARTS);
  expect(bundle(application("loadConfig", "propbind"))).toMatchObject({ parts: all, output: "smtp\n" });
  const parts = all.filter((part) => part !== "disk");
  expect(bundle(application("loadConfig", "propbind/core"))).toMatchObject({ parts, output: "smtp\n" });
});
