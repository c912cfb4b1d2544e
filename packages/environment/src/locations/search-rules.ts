import { Bindable } from "@propbind/binder";
import { configError } from "@propbind/problems/internal";
import type { PropertySource } from "@propbind/sources";
import { hasControlKeys, readControl, TEXT_LIST } from "../control/control-keys.ts";
import type { Reading } from "../files/read-file.ts";
import type { Document } from "./document.ts";
import { type Location, parseGroups, parseOption } from "./location.ts";

/** Which files one load looks for, and how it reads them. */
export interface SearchRules extends Reading {
  /** The file names that are tried in a folder, without profile or extension. */
  readonly names: readonly string[];
  /** The extensions that are tried in a folder, highest first. */
  readonly extensions: readonly string[];
  readonly ignoreNotFound: boolean;
}

const DEFAULT_LOCATIONS: readonly Location[] = ["./", "./config/", "./config/*/"].map((path) => {
  const refuse: Location["refuse"] = (code, message) => configError(code, message, { value: path });
  return { optional: true, scheme: "file", path, hint: undefined, refuse };
});

/** Reads the rules from the sources that are no config files. */
export function searchRules(sources: readonly PropertySource[], reading: Reading): SearchRules {
  const { loaders, dotenv } = reading;
  const extensions =
    reading.extensions ?? [...loaders.keys()].filter((extension) => loaders.get(extension) !== dotenv);
  const rules = { ...reading, names: ["application"], extensions, ignoreNotFound: false };
  return sources.some(hasControlKeys) ? withStatedRules(rules, sources) : rules;
}

function withStatedRules(rules: SearchRules, sources: readonly PropertySource[]): SearchRules {
  const scope = (): readonly PropertySource[] => sources;
  const control = readControl(sources, "config.name", TEXT_LIST, scope);
  const names = control?.value.length ? control.value : rules.names;
  const bad = names.find((name) => name === "" || name.includes("*"));
  if (control && bad !== undefined)
    throw control.refuse("invalid-config-name", bad, "must be a file name without a wildcard");
  const onNotFound = readControl(sources, "config.on-not-found", Bindable.enumOf(["fail", "ignore"]), scope);
  return { ...rules, names, ignoreNotFound: onNotFound?.value === "ignore" };
}

/** The locations that the search starts from, highest first. `sources` are those that are no config files. */
export function startLocations(
  sources: readonly PropertySource[],
  cwd: string,
  option: readonly string[] | undefined,
): Document[] {
  const groupsOf = (key: string): Location[][] | undefined =>
    sources.some(hasControlKeys)
      ? parseGroups(readControl(sources, key, TEXT_LIST, () => sources))
      : undefined;
  return [
    ...(groupsOf("config.location") ?? (option === undefined ? [DEFAULT_LOCATIONS] : parseOption(option))),
    ...(groupsOf("config.additional-location") ?? []),
    ...(groupsOf("config.import") ?? []),
  ]
    .reverse()
    .map((group) => ({ folder: cwd, depth: 0, imports: [group], children: {} }));
}
