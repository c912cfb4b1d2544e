import { loadEnvironment } from "@propbind/environment";
import { withCallerStack } from "@propbind/problems";
import type { Config, LoadOptions, MutableConfig } from "./config-types.ts";
import { loadWith } from "./load-with.ts";

/**
 * Binds definitions to the application's arguments, variables and files. It takes an object of
 * definitions or a module namespace, and throws one ConfigError with every problem.
 * @example const config = loadConfig({ mail, server });
 */
export function loadConfig<Definitions extends object, Freeze extends boolean = boolean>(
  definitions: Definitions,
  options?: LoadOptions<NoInfer<Definitions>> & { readonly freeze?: Freeze },
): [Freeze] extends [false] ? MutableConfig<Definitions> : Config<Definitions>;
export function loadConfig(definitions: object, options: LoadOptions = {}): object {
  return withCallerStack(loadConfig, () => loadWith(loadEnvironment, definitions, options));
}
