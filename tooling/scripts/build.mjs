// Installs and builds what one goal needs: `node tooling/scripts/build.mjs demo`.
// pnpm is fetched by npx: as a devDependency it would delete itself when it rebuilds node_modules.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const install =
  "pnpm install --frozen-lockfile --prod=false --config.confirmModulesPurge=false --loglevel=error";
const all = [install, "pnpm exec turbo run build"];

// The bundle is made from the sources of the other packages, so it needs none of them built.
const GOALS = {
  install: [install],
  all,
  tarballs: [...all, "node tooling/scripts/tarballs.mjs"],
  bundle: [`${install} --filter propbind...`, "pnpm --dir packages/propbind exec tsup --silent"],
  demo: [
    `${install} --filter propbind-demo...`,
    "pnpm --dir packages/propbind exec tsup --silent --no-dts",
    "pnpm --dir apps/demo exec tsup --silent",
  ],
};

const root = new URL("../../", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
const { status } = spawnSync(`npx --yes -p ${packageManager} -c "${GOALS[process.argv[2]].join(" && ")}"`, {
  cwd: root,
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  shell: true,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
