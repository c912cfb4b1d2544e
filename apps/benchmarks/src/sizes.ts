import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.ts";
import { PROGRAMS } from "./run-scenario.ts";

/** The cold-start programs, with the packages that each has to install. */
const SETUPS: Readonly<Record<string, readonly [program: string, ...packages: string[]]>> = {
  "propbind + valibot": ["propbind", "propbind", "valibot"],
  "convict + js-yaml": ["convict", "convict", "js-yaml"],
  "dotenv + js-yaml + valibot": ["by-hand", "dotenv", "js-yaml", "valibot"],
  "node-config + valibot": ["node-config", "config", "js-yaml", "valibot"],
  "c12 + valibot": ["c12", "c12", "valibot"],
  "zod-config": ["zod-config", "zod-config", "zod", "yaml"],
};

/** Rows of name, minified bundle, the same gzipped, and installed size. */
export function sizes(): string[][] {
  const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString("en")} kB`;
  return Object.entries(SETUPS).map(([name, [program, ...packages]]) => {
    const entry = fileURLToPath(new URL(`cold/${program}.mjs`, PROGRAMS));
    const code = bundle(entry);
    const folders = new Set<string>();
    for (const name of packages) collect(name, dirname(entry), folders);
    const installed = [...folders].reduce((sum, folder) => sum + publishedBytes(folder), 0);
    return [name, kilobytes(code.length), kilobytes(gzipSync(code).length), kilobytes(installed)];
  });
}

const manifestOf = (folder: string): { dependencies?: object } =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function collect(name: string, from: string, folders: Set<string>): void {
  const candidate = join(from, "node_modules", name);
  if (!existsSync(candidate)) {
    if (dirname(from) === from) throw new Error(`${name} is not installed`);
    collect(name, dirname(from), folders);
  } else if (!folders.has(realpathSync(candidate))) {
    const folder = realpathSync(candidate);
    folders.add(folder);
    for (const dependency of Object.keys(manifestOf(folder).dependencies ?? {}))
      collect(dependency, folder, folders);
  }
}

/** A package of this workspace publishes only its dist. */
function publishedBytes(folder: string): number {
  const root = folder.includes("node_modules") ? folder : join(folder, "dist");
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => !path.startsWith("node_modules"))
    .map((path) => statSync(join(root, path)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
}
