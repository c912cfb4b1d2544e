import type { Loader } from "@propbind/sources";
import { loaderAdvice } from "../files/read-file.ts";
import type { ProblemLog } from "../problem-log.ts";
import {
  ANY_PROFILE,
  type Candidate,
  type InFolders,
  type Resolved,
  resolveLocal,
  suffix,
} from "./candidates.ts";
import type { SearchRules } from "./importer.ts";
import { type Location, skipOrRefuse } from "./location.ts";

/** The candidates of a location that names a file, in one format or in any. */
export function fileCandidates(
  location: Location,
  name: string,
  { files, loaders }: SearchRules,
  { inEach, inEachFormat }: InFolders,
): Resolved["candidates"] {
  const { isPattern } = location;
  const isAnyFormat = isPattern && name.endsWith(".*");
  const extension = location.hint ? "" : (/^\.env$|(?<=.)\.[^.]*$/.exec(name)?.[0] ?? "");
  const stem = name.slice(0, name.length - extension.length);
  const loader = isAnyFormat ? undefined : loaderOf(location, location.hint ?? extension.slice(1), loaders);
  // An optional import without a loader is skipped, which nobody expects of a TOML file that exists.
  for (const { path } of !loader && extension === ".toml" ? inEach(name, undefined) : [])
    if (files.stat(path)) files.warnUnread(path, loaderAdvice("toml"));
  return (profile) => {
    if (isPattern && profile !== undefined) return [];
    if (isAnyFormat) return inEachFormat(stem);
    return loader ? inEach(stem + suffix(profile) + extension, loader) : [];
  };
}

/** As in Spring, an optional import in an unknown format is skipped. In the `locations` option it is a mistake. */
function loaderOf(location: Location, format: string, loaders: SearchRules["loaders"]): Loader | undefined {
  const loader = loaders.get(format.toLowerCase());
  if (loader || (location.optional && !location.isPattern)) return loader;
  const message = `has none of the known extensions: ${[...loaders.keys()].join(", ")}`;
  const advice = "End a folder with /. For a file with another name, add its format: settings[.yaml].";
  throw location.refuse("invalid-location", message, format === "toml" ? loaderAdvice(format) : advice);
}

/** A location with `{profile}` stands for no plain file, and for one location for each profile. */
export function resolvePerProfile(location: Location, base: string, rules: SearchRules): Resolved {
  const candidates = (profile?: string): Candidate[] => {
    if (profile === undefined) return [];
    const path = location.path.split("{profile}").join(profile);
    // The profile `default` applies when none is active, and nobody has asked for its file.
    const optional = location.optional || profile === "default" || profile === ANY_PROFILE;
    const refuse: Location["refuse"] = (code, message, hint) =>
      location.refuse(code, code === "not-found" ? `${message} for the profile ${profile}` : message, hint);
    const one = { ...location, path, optional, refuse };
    return rules.files.log.attempt(() => resolveLocal(one, base, rules))?.candidates() ?? [];
  };
  return { candidates };
}

/** A location in a store, whose ranks are held by empty sources. If nothing can read it, it is refused or skipped. */
export function resolveRemote(location: Location, rules: SearchRules): Resolved | undefined {
  const { scheme, path, hint, optional } = location;
  const { files, ignoreNotFound, reserve: hook } = rules;
  const reserve = hook?.({ ...location, optional: optional || ignoreNotFound });
  if (!reserve) return refuseScheme(location, files.log);
  return { candidates: (profile) => [{ path: JSON.stringify([scheme, path, hint, profile]), reserve }] };
}

function refuseScheme(location: Location, log: ProblemLog): undefined {
  const { scheme, optional, refuse } = location;
  if (scheme === "etcd" || scheme === "etcds" || scheme === "configserver") {
    const hint = 'Call loadConfigAsync or watchConfig from "propbind/live".';
    throw refuse("invalid-location", "is remote, and a synchronous load cannot wait for it", hint);
  }
  const hint = scheme?.startsWith("classpath")
    ? "Node has no classpath: give a path instead."
    : 'A store of your own plugs into loadConfigAsync from "propbind/live".';
  const message = `${optional ? "is skipped: it " : ""}has a prefix that nothing here can read`;
  return skipOrRefuse(location, message, hint, log.warn);
}
