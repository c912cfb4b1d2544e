import { Bindable } from "@propbind/binder";
import { LIMITS } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { PropertySource } from "@propbind/sources";
import { type Control, hasControlKeys, readControl, TEXT_LIST } from "../control/control-keys.ts";
import { readConfigTree } from "../files/config-tree.ts";
import { type Reading, readDocuments } from "../files/read-file.ts";
import type { LoadHooks } from "../search.ts";
import { type Candidate, type Resolved, resolveLocal } from "./candidates.ts";
import type { Document } from "./config-files.ts";
import { type Location, parseGroups, parseOption } from "./location.ts";
import { resolvePerProfile, resolveRemote } from "./other-locations.ts";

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

/** Turns a document's imports into documents. A file is read once, where it ranks highest. */
export class Importer {
  /** Every location that has been looked in. */
  readonly searched: Resolved[] = [];
  /** Whether a config file or a remote store has been found. A folder of secrets is neither. */
  hasConfigFile = false;
  readonly #loaded = new Set<string>();

  constructor(readonly rules: SearchRules) {}

  /** The documents that `importer` imports and that have not been read yet, highest first. */
  load(importer: Document, profiles: readonly string[]): Document[] {
    const { log } = this.rules.files;
    return (importer.imports ?? []).toReversed().flatMap((group) => {
      const locations = group.flatMap((one) => log.attempt(() => this.#resolve(one, importer)) ?? []);
      this.searched.push(...locations);
      return [undefined, ...profiles].toReversed().flatMap((profile) =>
        locations
          .flatMap((location) => location.candidates(profile))
          .reverse()
          .flatMap((candidate) => log.attempt(() => this.#read(candidate, importer, profile)) ?? []),
      );
    });
  }

  #resolve(location: Location, importer: Document): Resolved | undefined {
    if (importer.depth > LIMITS.importDepth) {
      throw location.refuse("limit", `is more than ${LIMITS.importDepth} imports deep`);
    }
    const { scheme } = location;
    if (scheme !== undefined && scheme !== "file" && scheme !== "configtree")
      return resolveRemote(location, this.rules);
    if (location.isPattern && location.path.includes("{profile}"))
      return resolvePerProfile(location, importer.folder, this.rules);
    return resolveLocal(location, importer.folder, this.rules);
  }

  #read({ path, loader, reserve }: Candidate, importer: Document, profile: string | undefined): Document[] {
    const { files } = this.rules;
    if (loader && !files.find(path)) return [];
    const real = reserve ? path : files.real(path);
    if (this.#loaded.has(real)) return [];
    this.#loaded.add(real);
    if (loader || reserve) this.hasConfigFile = true;
    const sources = loader
      ? readDocuments(this.rules, path, loader)
      : reserve
        ? [reserve(profile)]
        : readConfigTree(files, path, this.rules.options.envPrefix);
    const folder = loader ? files.folderOf(path) : files.system.cwd;
    const depth = importer.depth + 1;
    return sources.map((source) => ({ source, folder, depth, profile, children: {} }));
  }
}
