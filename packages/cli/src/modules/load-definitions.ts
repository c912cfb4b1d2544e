import { relative, resolve } from "node:path";
import type { ConfigDefinition } from "@propbind/config";
import { isDefinition } from "@propbind/config/internal";
import { escapeControl } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import { isPlainObject } from "@propbind/sources/internal";
import type { Call } from "../call/command.ts";
import { isFile, moduleLoader } from "./module-loader.ts";

type Entry = [key: string, definition: ConfigDefinition];

/** The definitions that modules export, by name or as members of an exported object. */
export async function loadDefinitions(
  ...where: Parameters<typeof definitionEntries>
): Promise<ConfigDefinition[]> {
  return [...new Set((await definitionEntries(...where)).map(([, definition]) => definition))];
}

/** Each definition with the key that it is exported under. It warns of load options that the call passes over. */
export async function definitionEntries(
  patterns: readonly string[],
  { cwd, flags, terminal }: Pick<Call, "cwd" | "flags" | "terminal">,
  { readsComments = false } = {},
): Promise<Entry[]> {
  const load = await moduleLoader(cwd, { readsComments });
  const entries: Entry[] = [];
  for (const pattern of patterns) {
    for (const path of await pathsOf(pattern, cwd)) {
      const exports = await load(path);
      // Without its options, a check can pass where the application fails. The status stays, even with `--strict`.
      if (!flags.options && isLoadOptions(exports.default)) {
        const name = escapeControl(relative(cwd, path));
        terminal.err(`warning: the load options that ${name} exports are not used. Add --options ${name}\n`);
      }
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

/** Names that tell load options from other objects. Those that a config's section often has, such as `env`, are left out. */
const OPTION_NAME =
  /^(?:variables|envFiles|envPrefix|locations|layout|loaders|defaults|overrides|profiles|argv|converters|handlers|keepTypes|blankIsUnset|ignoreWarnings)$/;

const isLoadOptions = (value: unknown): boolean =>
  isPlainObject(value) &&
  Object.keys(value).some((key) => OPTION_NAME.test(key)) &&
  !Object.values(value).some(isDefinition);

async function pathsOf(pattern: string, cwd: string): Promise<string[]> {
  if (isFile(resolve(cwd, pattern)) || !/[*?[{]/.test(pattern)) return [resolve(cwd, pattern)];
  const { glob } = await import("tinyglobby");
  const ignore = ["**/node_modules/**", "**/*.{d,test,spec,test-d}.*"];
  const paths = await glob(pattern, { cwd, ignore, absolute: true, expandDirectories: false });
  const modules = paths.filter((path) => /\.[cm]?[jt]s$/.test(path)).sort();
  if (modules.length === 0) throw new UsageError(`no module matches ${pattern}`);
  return modules;
}
