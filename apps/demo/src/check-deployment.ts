import { spawnSync } from "node:child_process";

/** Runs `propbind check` on files of `deploy/`, as CI would, and gives the command and what it printed. */
export function checkDeployment(cwd: string, ...files: string[]): string {
  const args = ["check", "src/config.ts", ...files.flatMap((file) => ["--manifest", `deploy/${file}`])];
  const options = { cwd, env: {}, encoding: "utf8" } as const;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["node_modules/propbind/dist/bin.js", ...args],
    options,
  );
  return `$ propbind ${args.join(" ")}\n${stdout}${stderr}`;
}
