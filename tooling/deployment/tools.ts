import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../testing/install.ts";

const FOLDER = join(ROOT, "tooling/deployment/tools");

/** A path inside the installed tools, such as `next/dist/bin/next`. */
export const tool = (path: string): string => join(FOLDER, "node_modules", path);

/** esbuild and workerd are the workspace's own, since other tests use them too. */
export const ESBUILD = join(ROOT, "tooling/node_modules/esbuild/bin/esbuild");

/** Runs a program on Bun. Bun would otherwise read the .env file itself, and so hide a load's failure to. */
export const BUN = [tool("@oven/bun-linux-x64/bin/bun"), "--no-install", "--no-env-file"];

/** Runs a program on Deno, with the permissions that a load of files needs. */
export const DENO = [
  tool("@deno/linux-x64-glibc/deno"),
  "run",
  "--cached-only",
  "--allow-read",
  "--allow-env",
];

/** Every tool runs with these variables alone, which turn off telemetry, update checks and downloads. */
export const OFFLINE = {
  PATH: process.env.PATH ?? "",
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

/** Installs the pinned tools, unless the last install was from the same lockfile. */
export function setup(): void {
  const lockfile = readFileSync(join(FOLDER, "package-lock.json"), "utf8");
  const installed = tool(".installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lockfile) return;
  execFileSync("npm", ["ci", "--loglevel=error"], { cwd: FOLDER, stdio: "inherit" });
  writeFileSync(installed, lockfile);
}
