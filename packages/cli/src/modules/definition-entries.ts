import { resolve } from "node:path";
import type { ConfigDefinition } from "@propbind/config";
import { isDefinition } from "@propbind/config/internal";
import { UsageError } from "@propbind/problems/internal";
import { isPlainObject } from "@propbind/sources/internal";
import { isFile, moduleLoader } from "./module-loader.ts";

type Entry = [key: string, definition: ConfigDefinition];

/** The definitions that modules export, by name or as members of an exported object. `onDefault` gets each default export. */
export async function definitionEntries(
  patterns: readonly string[],
  cwd: string,
  { readsComments = false, onDefault = (_exported: unknown, _path: string): void => {} } = {},
): Promise<Entry[]> {
  const load = await moduleLoader(cwd, { readsComments });
  const entries: Entry[] = [];
  for (const pattern of patterns) {
    for (const path of await pathsOf(pattern, cwd)) {
      const exports = await load(path);
      onDefault(exports.default, path);
      for (const holder of [exports, ...Object.values(exports).filter(isPlainObject)])
        entries.push(...Object.entries(holder).filter((entry): entry is Entry => isDefinition(entry[1])));
    }
  }
  // Not for each module: a shell's glob may take in some that hold only shared fields.
  if (entries.length > 0) return entries;
  throw new UsageError(
    `no definition is exported by ${patterns.join(", ")}`,
    "Export what defineConfig returns.",
  );
}

async function pathsOf(pattern: string, cwd: string): Promise<string[]> {
  if (isFile(resolve(cwd, pattern)) || !/[*?[{]/.test(pattern)) return [resolve(cwd, pattern)];
  const { glob } = await import("tinyglobby");
  const ignore = ["**/node_modules/**", "**/*.{d,test,spec,test-d}.*"];
  const paths = await glob(pattern, { cwd, ignore, absolute: true, expandDirectories: false });
  const modules = paths.filter((path) => /\.[cm]?[jt]s$/.test(path)).sort();
  if (modules.length === 0) throw new UsageError(`no module matches ${pattern}`);
  return modules;
}
