import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./install.ts";

export const yaml = createRequire(join(ROOT, "packages/yaml-loader/package.json"))("yaml");

/** The variables of each service, as `docker-compose config` gives them. */
export function composeVariables(
  cwd: string,
  files: readonly string[],
  shell: object,
): Record<string, object> {
  const args = [...files.flatMap((file) => ["-f", file]), "config"];
  const env = { PATH: process.env.PATH, ...shell };
  const { services } = yaml.parse(
    execFileSync("docker-compose", args, { cwd, env, encoding: "utf8", stdio: "pipe" }),
  );
  const variablesOf = ({ environment = {} }): object =>
    Object.fromEntries(
      Object.entries(environment).flatMap(([name, value]) =>
        value === null ? [] : [[name, String(value).replaceAll("$$", "$")]],
      ),
    );
  return Object.fromEntries(Object.keys(services).map((name) => [name, variablesOf(services[name])]));
}
