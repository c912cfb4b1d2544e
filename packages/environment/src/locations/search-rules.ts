import { Bindable } from "@propbind/binder";
import { configError } from "@propbind/problems/internal";
import type { PropertySource } from "@propbind/sources";
import { type Control, hasControlKeys, readControl, TEXT_LIST } from "../control/control-keys.ts";
import type { Reading } from "../files/read-file.ts";
import type { LoadHooks } from "../load-hooks.ts";
import type { Document } from "./config-files.ts";
import { type Location, parseGroups, parseOption } from "./location.ts";

/** Which files one load looks for, and how it reads them. */
export interface SearchRules extends Reading, Pick<LoadHooks, "reserve"> {
  /** The file names that are tried in a folder, without profile or extension. */
  readonly names: readonly string[];
  /** The extensions that are tried in a folder, highest first. */
  readonly extensions: readonly string[];
  readonly ignoreNotFound: boolean;
  /** The locations that the search starts from, highest first. */
  readonly roots: readonly Document[];
}

const DEFAULT_LOCATIONS: readonly Location[] = ["./", "./config/", "./config/*/"].map((path) => {
  const refuse: Location["refuse"] = (code, message) => configError(code, message, { value: path });
  return { optional: true, scheme: "file", path, hint: undefined, refuse };
});

/** Reads the rules from the sources that are no config files. */
export function searchRules(sources: readonly PropertySource[], reading: Reading): SearchRules {
  const { files, loaders, dotenv, options } = reading;
  const extensions =
    options.extensions ?? [...loaders.keys()].filter((extension) => loaders.get(extension) !== dotenv);
  const read = <T>(key: string, target: Bindable<T>): Control<T> | undefined =>
    readControl(sources, `config.${key}`, target, () => sources);
  const isSteered = sources.some(hasControlKeys);

  const stated = read("name", TEXT_LIST);
  const names = stated?.value.length ? stated.value : ["application"];
  const bad = stated?.value.find((name) => name === "" || name.includes("*"));
  if (stated && bad !== undefined)
    throw stated.refuse("invalid-config-name", bad, "must be a file name without a wildcard");
  const ignoreNotFound =
    isSteered && read("on-not-found", Bindable.enumOf(["fail", "ignore"]))?.value === "ignore";

  const groupsOf = (key: string): Location[][] | undefined =>
    isSteered ? parseGroups(read(key, TEXT_LIST)) : undefined;
  const { locations } = options;
  const groups = [
    ...(groupsOf("location") ?? (locations === undefined ? [DEFAULT_LOCATIONS] : parseOption(locations))),
    ...(groupsOf("additional-location") ?? []),
    ...(groupsOf("import") ?? []),
  ];
  const folder = files.system.cwd;
  const roots = groups.toReversed().map((group) => ({ folder, depth: 0, imports: [group], children: {} }));
  return { ...reading, names, extensions, ignoreNotFound, roots };
}
