import { Binder, type BinderOptions } from "@propbind/binder";
import { withCallerStack } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import { jsonLoader } from "@propbind/yaml-loader";
import type { Environment, EnvironmentOptions } from "./environment.ts";
import { BUILT_IN_LOADERS } from "./files/built-in-loaders.ts";
import { type LocalSources, search } from "./search.ts";
import { portableRuntime } from "./start-search.ts";

/** `loadEnvironment` for any JavaScript runtime. It uses no Node module, and reads only the given `files`. */
export function loadPortableEnvironment(options: EnvironmentOptions = {}): Environment {
  return withCallerStack(loadPortableEnvironment, () =>
    environmentFrom(search(portableRuntime(BUILT_IN_LOADERS), options, {}), options),
  );
}

/** The same for files that are already parsed. Its one loader reads `PROPBIND_APPLICATION_JSON`. */
export function loadEmbeddedEnvironment(options: EnvironmentOptions): Environment {
  return environmentFrom(search(portableRuntime([jsonLoader]), options, {}), options);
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
