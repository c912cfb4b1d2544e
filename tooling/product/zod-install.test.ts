// The tarball in the folder of a Zod user, who has no valibot and checks the types of libraries.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, linkLibraries, ROOT } from "../testing/install.ts";

const program = (orText) => `
  import { type DataSize, defineConfig, type Duration, loadConfig, type Secret } from "propbind";
  import { dataSize, duration, field, secret, url } from "propbind/zod";
  import { z } from "zod";

  export const schema = z.object({
    wait: duration().${orText}("30s"),
    size: dataSize().optional(),
    url: field(url(), { env: "DATABASE_URL" }),
    password: secret(),
    pin: secret(z.number()),
  });
  const env = { DATABASE_URL: "pg://db/x", DB_PASSWORD: "a", DB_PIN: "12" };
  const { db } = loadConfig({ db: defineConfig("db", schema) }, { env });

  type Wanted = { wait: Duration; size?: DataSize | undefined; url: URL; password: Secret<string>; pin: Secret<number> };
  type Exactly<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type Each = { [K in keyof Wanted]-?: Exactly<(typeof db)[K], Wanted[K]> }[keyof Wanted];
  const isTyped: Exactly<Each, true> = true;
  // @ts-expect-error: a boolean is no duration
  duration().optional().${orText}(true);
  console.log(isTyped, db.wait.toSeconds(), db.url.host, db.pin.reveal());`;

const compilerOptions = {
  strict: true,
  skipLibCheck: false,
  declaration: true,
  module: "nodenext",
  target: "es2022",
};

test.for([
  ["zod-3.24", "default"],
  ["zod-3.25", "default"],
  ["zod-4.0", "prefault"],
  ["zod", "prefault"],
])("with %s, a program compiles and runs as ESM and as CJS", { timeout: 180_000 }, ([zod, orText]) => {
  const types = { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
  const cwd = folder({
    "app.mts": program(orText),
    "app.cts": program(orText),
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, ...types } }),
  });
  install(cwd, ["propbind"], []);
  linkLibraries(cwd, { zod });
  const run = (...args) => {
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });
    return stdout + stderr;
  };
  expect(readdirSync(join(cwd, "node_modules"))).not.toContain("valibot");
  expect(run(join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
  expect([run("app.mjs"), run("app.cjs")]).toEqual(["true 30 db 12\n", "true 30 db 12\n"]);
});
