// Installs and builds the workspace, then runs the given command, if any, with pnpm on the PATH.
// pnpm is fetched by npx: as a devDependency it would delete itself when it rebuilds node_modules.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("../../", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
const steps = [
  "pnpm install --frozen-lockfile --prod=false --config.confirmModulesPurge=false --loglevel=error",
  "pnpm exec turbo run build",
  process.argv.slice(2).join(" "),
];

const { status } = spawnSync(`npx --yes -p ${packageManager} -c "${steps.filter(Boolean).join(" && ")}"`, {
  cwd: root,
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  shell: true,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
