import { relative } from "node:path";
import type { ConfigDefinition } from "@propbind/config";
import { isDefinition } from "@propbind/config/internal";
import { escapeControl } from "@propbind/problems";
import { isPlainObject } from "@propbind/sources/internal";
import { definitionEntries } from "../modules/definition-entries.ts";
import type { Call } from "./command.ts";

/** The definitions of the modules that a call names. It warns if they export load options that the call does not use. */
export async function loadDefinitions(
  patterns: readonly string[],
  { cwd, flags, terminal }: Call,
  { readsComments = false } = {},
): Promise<ConfigDefinition[]> {
  // Without its options, a check can pass where the application fails. The status stays, even with `--strict`.
  function onDefault(exported: unknown, path: string): void {
    if (flags.options || !isLoadOptions(exported)) return;
    const name = escapeControl(relative(cwd, path));
    terminal.err(`warning: the load options that ${name} exports are not used. Add --options ${name}\n`);
  }
  const entries = await definitionEntries(patterns, cwd, { readsComments, onDefault });
  return [...new Set(entries.map(([, definition]) => definition))];
}

/** Names that tell load options from other objects. Those that a config's section often has, such as `env`, are left out. */
const OPTION_NAME =
  /^(?:variables|envFiles|envPrefix|locations|layout|loaders|defaults|overrides|profiles|argv|converters|handlers|keepTypes|blankIsUnset|ignoreWarnings)$/;

const isLoadOptions = (value: unknown): boolean =>
  isPlainObject(value) &&
  Object.keys(value).some((key) => OPTION_NAME.test(key)) &&
  !Object.values(value).some(isDefinition);
