// The tarball's types, under the oldest TypeScript that the manual names and under the newest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../testing/install.ts";
import { application, build } from "./application.ts";
import { tool } from "./tools.ts";

/** A type that a compiler cannot read becomes `any`, so each expected error shows that one has not. */
const PROGRAM = `
  import { defineConfig, duration, loadConfig } from "propbind";
  import { Bindable } from "propbind/core";
  import { watchConfig } from "propbind/live";
  import { generateMarkdown } from "propbind/metadata";
  import { nodeConfigOptions, withGet } from "propbind/node-config";
  import { tomlLoader } from "propbind/toml";
  import { secret } from "propbind/zod";
  import * as v from "valibot";
  import { z } from "zod";

  export const mail = defineConfig("mail", v.object({ port: v.number(), timeout: duration() }));
  export const db = defineConfig("db", z.object({ password: secret(), hosts: z.array(z.string()) }));
  export const pool = defineConfig("pool", Bindable.object({ size: Bindable.number }));
  export const config = loadConfig({ mail, db, pool }, { ...nodeConfigOptions(), loaders: [tomlLoader] });
  export const password: string = config.db.password.reveal();
  export const port: number = withGet(config).get("mail.port");
  export const reference: string = generateMarkdown({ mail, db });
  loadConfig({ db }, { freeze: false }).db.hosts.push("replica");

  // @ts-expect-error The result is read-only.
  config.db.hosts.push("replica");
  // @ts-expect-error A duration is no number.
  config.mail.timeout satisfies number;
  // @ts-expect-error The path names no field.
  withGet(config).get("mail.prot");
  // @ts-expect-error The override names no field.
  loadConfig({ mail }, { overrides: { mail: { prot: 25 } } });
  // @ts-expect-error There is no such option.
  watchConfig({ mail }, { profile: "prod" });`;

/** Strict settings without `@types/node`. The libraries' declarations are checked too. */
const compilerOptions = {
  module: "nodenext",
  target: "esnext",
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  isolatedModules: true,
  declaration: true,
  skipLibCheck: false,
};

const tsc = (name) => [process.execPath, tool(`${name}/bin/tsc`)];

test.for(["typescript-oldest", "typescript-newest"])("%s checks a program as ESM and as CJS", (name) => {
  const tsconfig = JSON.stringify({ compilerOptions, files: ["esm.mts", "cjs.cts"] });
  const cwd = application({ "esm.mts": PROGRAM, "cjs.cts": PROGRAM, "tsconfig.json": tsconfig });
  expect(build(cwd, tsc(name))).toBe("");
});

test.for(["docs/getting-started.md", "packages/propbind/README.md"])("%s names the oldest one", (page) => {
  const [version] = build(ROOT, [...tsc("typescript-oldest"), "-v"]).match(/\d+\.\d+/);
  expect(readFileSync(join(ROOT, page), "utf8")).toContain(`TypeScript ${version} or later`);
});
