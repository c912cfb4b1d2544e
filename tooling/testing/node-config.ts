import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./install.ts";

/** What the real node-config gives in a folder. It reads the process's variables, so it gets a process of its own. */
export function nodeConfigValues(cwd: string, env: Record<string, string>): unknown {
  const library = createRequire(join(ROOT, "apps/benchmarks/package.json")).resolve("config");
  const program = "import(process.argv[1]).then((module) => console.log(JSON.stringify(module.default)))";
  // It looks for a YAML parser from the working folder.
  const NODE_PATH = join(ROOT, "packages/yaml-loader/node_modules");
  const options = {
    cwd,
    env: { SUPPRESS_STRICTNESS_CHECK: "1", NODE_PATH, ...env },
    encoding: "utf8",
  } as const;
  return JSON.parse(execFileSync(process.execPath, ["--eval", program, library], options));
}
