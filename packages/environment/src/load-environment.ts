import { withCallerStack } from "@propbind/problems";
import type { Environment, EnvironmentOptions } from "./environment.ts";
import { BUILT_IN_LOADERS } from "./files/built-in-loaders.ts";
import { disk, hasDisk } from "./files/disk.ts";
import { environmentFrom } from "./portable-environment.ts";
import { type LoadHooks, type LocalSources, search } from "./search.ts";
import { portableRuntime, type Runtime } from "./start-search.ts";

/**
 * Finds the arguments, variables, `.env` files and config files of an application, in Spring's order.
 * @example loadEnvironment({ profiles: ["prod"] }).get("server.port")
 */
export function loadEnvironment(options: EnvironmentOptions = {}): Environment {
  return withCallerStack(loadEnvironment, () => environmentFrom(loadLocalSources(options, {}), options));
}

/** Finds the sources as `loadEnvironment` does, for a caller that adds remote ones or watches the files. */
export function loadLocalSources(options: EnvironmentOptions, hooks: LoadHooks): LocalSources {
  return search(nodeRuntime(), options, hooks);
}

/** The process, its disk and the built-in formats. Where there is no disk, as on Workers, it does without. */
export function nodeRuntime(): Runtime {
  const portable = portableRuntime(BUILT_IN_LOADERS);
  return hasDisk() ? { ...portable, argv: process.argv?.slice(2) ?? [], fileSystem: disk } : portable;
}
