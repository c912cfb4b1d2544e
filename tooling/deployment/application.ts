// The one application that every row of the matrix deploys, and what it must do once deployed.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, ROOT } from "../testing/install.ts";
import { OFFLINE } from "./tools.ts";

export type Variables = Readonly<Record<string, string>>;

/** What a deployment with a disk takes along. The anchor needs `yaml`, and the quotes need `dotenv`. */
export const CONFIG_FILES = {
  "config/application.yml": "mail:\n  host-name: &host smtp.example.org\n  backup: *host\npool:\n  size: 4\n",
  "config/application-broken.yml": "# The port is too high.\nmail:\n  port: 70000\n",
  ".env": 'MAIL_SENDER="from .env"\n',
};

export const SOURCES = {
  "package.json": '{ "name": "shop", "private": true, "type": "module" }',
  "src/config.js": `
    import { defineConfig, duration, secret } from "propbind";
    import * as v from "valibot";
    import { z } from "zod";

    export const mail = defineConfig("mail", v.object({
      hostName: v.string(),
      backup: v.string(),
      port: v.optional(v.pipe(v.number(), v.maxValue(65535)), 587),
      sender: v.optional(v.string(), "nobody"),
      timeout: v.optional(duration(), "30s"),
      password: secret(),
    }));
    export const pool = defineConfig("pool", z.object({ size: z.number() }));`,
  "src/main.js": `
    import { loadConfig } from "propbind";
    import { mail, pool } from "./config.js";

    console.log(JSON.stringify(loadConfig({ mail, pool })));`,
};

/** Writes the application outside the workspace, with the tarball and real copies of its libraries. */
export function application(files: Record<string, string> = {}): string {
  const cwd = folder({ ...CONFIG_FILES, ...SOURCES, ...files });
  install(cwd, ["propbind"]);
  for (const library of ["valibot", "zod"]) {
    const copy = join(cwd, "node_modules", library);
    rmSync(copy, { force: true });
    cpSync(realpathSync(join(ROOT, "packages/validation/node_modules", library)), copy, { recursive: true });
  }
  linkCommand(cwd, "propbind", join(cwd, "node_modules/propbind/dist/bin.js"));
  return cwd;
}

/** Lets `npx` find a command in the application. */
export function linkCommand(cwd: string, name: string, path: string): void {
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(path, join(cwd, "node_modules/.bin", name));
}

/** Runs a program, and gives its status and all that it printed. */
export function run(cwd: string, command: readonly string[], env: Variables = {}) {
  const [program = "", ...args] = command;
  const options = { cwd, env: { ...OFFLINE, ...env }, encoding: "utf8", timeout: 240_000 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (error) throw error;
  return { status, output: stdout + stderr };
}

/** Runs a step of a build, which must succeed, and gives what it printed. */
export function build(cwd: string, command: readonly string[], env: Variables = {}): string {
  const { status, output } = run(cwd, command, env);
  expect(status, output).toBe(0);
  return output;
}

/** Moves what a build wrote to a machine of its own: a folder with the given files, and no node_modules. */
export function ship(cwd: string, built: string, files: Record<string, string> = CONFIG_FILES): string {
  const target = folder(files);
  cpSync(join(cwd, built), target, { recursive: true, verbatimSymlinks: true });
  rmSync(cwd, { recursive: true });
  return target;
}

/** Starts the deployed application three times: as it is, with an override, and with a bad value. */
export async function expectToWork(
  start: (env: Variables) => string | Promise<string>,
  { hasDotenv = true } = {},
): Promise<void> {
  const env = { MAIL_PASSWORD: "hunter2-hunter2" };
  const [hostName, sender] = ["smtp.example.org", hasDotenv ? "from .env" : "nobody"];
  const mail = (port: number) => ({
    hostName,
    backup: hostName,
    port,
    sender,
    timeout: "30s",
    password: "******",
  });
  const config = (port: number) => JSON.stringify({ mail: mail(port), pool: { size: 4 } });

  expect(await start(env)).toContain(config(587));
  expect(await start({ ...env, MAIL_PORT: "2525" })).toContain(config(2525));
  const report = await start({ ...env, PROPBIND_PROFILES_ACTIVE: "broken" });
  for (const line of ["must be at most 65535", "config/application-broken.yml:3:9", "3 |   port: 70000"])
    expect(report).toContain(line);
  expect(report).not.toContain(env.MAIL_PASSWORD);
}
