// `propbind init` from the tarball, on other people's files.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, ROOT } from "../testing/install.ts";
import { nodeConfigValues } from "../testing/node-config.ts";

const SHARED = join(ROOT, "../shared");
const NODE_CONFIG = "node-projects/common-object-management-service";

/** Its application.yml is a template for Gradle, and no valid YAML. */
const UNLOADABLE = "real-world/gotson__komga";

const realWorld = readdirSync(join(SHARED, "real-world"), { recursive: true })
  .filter((path) => /\.(?:ya?ml|properties|env)$/.test(path))
  .map((path) => `real-world/${dirname(path)}`);
const FOLDERS = [...new Set(realWorld), NODE_CONFIG, "node-projects/nestjs-boilerplate"].filter(
  (path) => path !== UNLOADABLE,
);

/** A project with the tarball and one validator. In it, each of `paths` is a folder of links to the shared files. */
function projectWith(validator, paths) {
  const root = folder({ "package.json": '{ "type": "module" }' });
  install(root, ["propbind"], [validator]);
  symlinkSync(join(ROOT, "node_modules/@types"), join(root, "node_modules/@types"));
  const folders = paths.map((path) => {
    const cwd = join(root, path.replaceAll("/", "-"));
    mkdirSync(cwd);
    for (const name of readdirSync(join(SHARED, path)))
      symlinkSync(join(SHARED, path, name), join(cwd, name));
    return cwd;
  });
  return { root, folders, bin: join(root, "node_modules/propbind/dist/bin.js") };
}

function node(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  expect(status, `${cwd}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

describe.for(["valibot", "zod"])("with %s", (validator) => {
  test("every folder gets a module that type-checks and knows each key", { timeout: 600_000 }, () => {
    const { root, folders, bin } = projectWith(validator, FOLDERS);
    expect(folders.length).toBeGreaterThan(20);
    for (const cwd of folders) {
      const out = node(cwd, [bin, "init"]);
      expect(out).toContain(`for ${validator}`);
      // thingsboard.yml counts as a plain file, whose parser would keep the brackets of this key.
      const lost = (out.match(/\S+(?= is not carried over)/g) ?? []).filter(
        (name) => !(cwd.endsWith("thingsboard") && name.startsWith("spring.mvc.cors.mappings[/api/**].")),
      );
      expect(lost, cwd).toEqual([]);
      // Maven is meant to fill in this project's profile, so each has to be named.
      const choices = cwd.includes("jhipster") ? ["--profile=dev", "--profile=prod,tls"] : ["--all-profiles"];
      for (const choice of choices) {
        const check = [
          "check",
          "config.ts",
          "--options",
          "config.ts",
          "--allow-missing",
          "*",
          "--format=json",
        ];
        const warnings = JSON.parse(node(cwd, [bin, ...check, choice])).checks.flatMap((one) => one.warnings);
        expect(
          warnings.filter(({ code }) => /unknown-property|ignored-value/.test(code)),
          cwd,
        ).toEqual([]);
      }
    }
    const flags = ["--strict", "--noEmit", "--noUnusedLocals", "--skipLibCheck", "--module", "nodenext"];
    node(root, [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      ...flags,
      ...folders.map((cwd) => join(cwd, "config.ts")),
    ]);
  });

  test("the node-config project has the values that node-config gives", () => {
    const {
      folders: [cwd],
      bin,
    } = projectWith(validator, [NODE_CONFIG]);
    node(cwd, [bin, "init", "--out", "settings.mjs"]);
    const program = `
      import { loadConfig, Secret } from "propbind";
      import options, * as definitions from "./settings.mjs";
      console.log(JSON.stringify(loadConfig(definitions, options), function (key, value) {
        return this[key] instanceof Secret ? this[key].reveal() : value;
      }));`;
    const variables = {
      DB_PORT: "6543",
      DB_PASSWORD: "p",
      DB_HOST: "",
      KC_ENABLED: "true",
      SERVER_TEMP_EXPIRESIN: "9",
    };
    for (const NODE_ENV of ["production", "test"]) {
      for (const env of [{ NODE_ENV }, { NODE_ENV, ...variables }]) {
        const values = JSON.parse(node(cwd, ["--input-type=module", "--eval", program], env));
        expect(values).toEqual(nodeConfigValues(cwd, env));
      }
    }
  });
});
