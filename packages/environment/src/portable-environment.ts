import { Binder, type BinderOptions } from "@propbind/binder";
import { withCallerStack } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import { jsonLoader } from "@propbind/yaml-loader";
import type { Environment, EnvironmentOptions } from "./environment.ts";
import { BUILT_IN_LOADERS } from "./files/built-in-loaders.ts";
import { readSecretFile } from "./files/config-tree.ts";
import type { LoadHooks, LocalSources } from "./load-hooks.ts";
import { ProblemLog, warnerOf } from "./problem-log.ts";
import { withTestSources } from "./profiles/test-profile.ts";
import { portableRuntime, type Runtime } from "./runtime.ts";
import { search } from "./search.ts";
import { describeDotenv, describeNoFile } from "./typos/describe-no-file.ts";
import { warnOfMisnamedFiles } from "./typos/misnamed-files.ts";
import { warnOfMistypedProfiles } from "./typos/mistyped-profiles.ts";

/** `loadEnvironment` for any JavaScript runtime. It uses no Node module, and reads only the given `files`. */
export function loadPortableEnvironment(options: EnvironmentOptions = {}): Environment {
  return withCallerStack(loadPortableEnvironment, () =>
    environmentOn(portableRuntime(BUILT_IN_LOADERS), options),
  );
}

/** The same for files that are already parsed. Its one loader reads `PROPBIND_APPLICATION_JSON`. */
export function loadEmbeddedEnvironment(options: EnvironmentOptions): Environment {
  return environmentOn(portableRuntime([jsonLoader]), options);
}

export function environmentOn(runtime: Runtime, options: EnvironmentOptions): Environment {
  return environmentFrom(localSourcesOn(runtime, options, {}), options);
}

/** The environment of what a search found. `changes` are for a caller that has added sources of its own. */
export function environmentFrom(
  { sources, activeProfiles, noFileNote, searchNote, readSecretFile }: LocalSources,
  { onWarning, ignoreWarnings, variables, blankIsUnset, keepTypes }: EnvironmentOptions,
  changes?: Pick<BinderOptions, "placeholders" | "readSecretFile">,
): Environment {
  const options = { onWarning, ignoreWarnings, variables, blankIsUnset, keepTypes };
  const binder = new Binder(sources, { placeholders: true, readSecretFile, ...options, ...changes });
  return Object.freeze({ ...environmentOf(sources, activeProfiles, binder), noFileNote, searchNote });
}

export function localSourcesOn(
  runtime: Runtime,
  options: EnvironmentOptions,
  hooks: LoadHooks,
): LocalSources {
  const log = new ProblemLog(warnerOf(options));
  const { tree, dotenv, ...profiles } = search(runtime, options, hooks, log);
  const { files, loaders } = tree.importer.rules;
  const known = tree.knownProfiles();
  const idle = [...profiles.named.keys()].filter((profile) => !known.has(profile));
  if (idle.length > 0) warnOfMistypedProfiles(idle, profiles, tree);
  if ([...files.sought.keys()].some((folder) => files.unreadNames(folder).length > 0))
    warnOfMisnamedFiles(tree.importer);
  const sources = profiles.accepted.includes("test") ? withTestSources(tree, dotenv) : tree.sources();
  const dotenvNote = (): string | undefined =>
    files.system.isGiven && !options.envFiles ? undefined : describeDotenv(files, dotenv);
  return {
    sources: sources.filter((source) => source !== hooks.random),
    activeProfiles: profiles.active,
    acceptedProfiles: profiles.accepted,
    loaders,
    applies: (document) => tree.applies(document),
    readSecretFile: (path) => readSecretFile(files, path, tree.sources()),
    idleProfiles: () => idle,
    noFileNote: () => describeNoFile(tree),
    searchNote: () => [describeNoFile(tree), dotenvNote()].filter(Boolean).join(" ") || undefined,
  };
}

/** Builds the public `Environment` from loaded sources and their binder. */
export function environmentOf(
  sources: readonly PropertySource[],
  activeProfiles: readonly string[],
  binder: Binder,
): Environment {
  return Object.freeze({
    activeProfiles: Object.freeze(activeProfiles),
    sources: Object.freeze(sources),
    binder,
    get: (name: string) => binder.get(name),
    resolve: (text: string) => binder.resolve(text),
    explain: (name: string) => binder.explain(name),
  });
}
