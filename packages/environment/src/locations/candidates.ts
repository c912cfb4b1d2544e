import { unlessThrown } from "@propbind/problems/internal";
import type { Loader, PropertySource } from "@propbind/sources";
import type { Files } from "../files/files.ts";
import type { SearchRules } from "./importer.ts";
import type { Location } from "./location.ts";
import { fileCandidates } from "./other-locations.ts";

/** A character that no path has. As a profile, it gives the candidates that show where any profile's files lie. */
export const ANY_PROFILE = "\0";

/** A file that is read if it exists, or a folder of value files if there is no loader. */
export interface Candidate {
  readonly path: string;
  readonly loader?: Loader;
  /** For a remote location, makes the empty source that holds its rank. `path` is then only a unique key. */
  readonly reserve?: (profile: string | undefined) => PropertySource;
}

/** A location with its wildcard expanded. */
export interface Resolved {
  /** The folders without which it is a problem, even if they hold no config file. */
  readonly needs?: readonly string[];
  /** The files of a profile, or the plain ones, lowest first. */
  candidates(profile?: string): Candidate[];
}

/** Gives the candidates of a name in each of a location's folders. */
export interface InFolders {
  inEach(file: string, loader: Loader | undefined): Candidate[];
  inEachFormat(stem: string): Candidate[];
}

/** What a profile adds to the name of a file. */
export const suffix = (profile: string | undefined): string => (profile === undefined ? "" : `-${profile}`);

/** Finds the files that a local location stands for. `base` is the folder of the file that names it. */
export function resolveLocal(location: Location, base: string, rules: SearchRules): Resolved {
  const { files, names, extensions, loaders } = rules;
  const { scheme, optional, isPattern } = location;
  const path = pathOf(location, files) || ".";
  const name = path.slice(path.lastIndexOf("/") + 1);
  const written = path.slice(0, path.length - name.length);
  const isWildcard = `/${written}`.endsWith("/*/");
  const isAnyFormat = isPattern && name.endsWith(".*");
  if (path.split("*").length > 1 + (isWildcard ? 1 : 0) + (isAnyFormat ? 1 : 0)) {
    const message = "may have one wildcard, as its last folder: config/*/ or config/*/db.yml";
    throw location.refuse("invalid-location", message);
  }
  const start = scheme ? files.system.cwd : base;
  const parent = files.system.resolve(start, isWildcard ? written.slice(0, -2) : written);
  const isThere = parent.includes(ANY_PROFILE) || (!isWildcard && files.isFolder(parent));
  const folders = isThere ? [parent] : isWildcard ? files.subfolders(parent) : [];
  const inEach = (file: string, loader: Loader | undefined): Candidate[] =>
    folders.map((folder) => ({ path: files.join(folder, file), loader }));
  const inEachFormat = (stem: string): Candidate[] =>
    extensions.toReversed().flatMap((type) => inEach(`${stem}.${type}`, loaders.get(type)));

  const isTree = scheme === "configtree";
  if (isTree && name) throw location.refuse("invalid-location", "must end with /");
  const candidates = name
    ? fileCandidates(location, name, rules, { inEach, inEachFormat })
    : (profile?: string): Candidate[] => names.flatMap((stem) => inEachFormat(stem + suffix(profile)));
  const exists = name
    ? candidates().some((file) => !file.path.includes(ANY_PROFILE) && files.stat(file.path))
    : folders.length > 0;
  if (!exists && !optional && !rules.ignoreNotFound)
    throw location.refuse("not-found", "does not exist", "If it may be absent, start it with optional:");
  if (isTree) return { candidates: (profile) => (profile ? [] : inEach("", undefined)) };
  return { needs: name || optional ? [] : folders, candidates };
}

/** A location's path, with `/` between its folders. */
function pathOf({ scheme, path }: Location, { system }: Files): string {
  const isUrl = scheme === "file" && path.startsWith("///");
  // A URL with a % that starts no escape is taken as it is written.
  const local = isUrl ? (unlessThrown(() => system.pathOfUrl(`file:${path}`)) ?? path.slice(2)) : path;
  return local.replaceAll(system.separator, "/");
}
