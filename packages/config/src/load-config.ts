import type { BinderOptions } from "@propbind/binder";
import { type Environment, type EnvironmentOptions, loadEnvironment } from "@propbind/environment";
import { ConfigError, withCallerStack } from "@propbind/problems";
import { type DeepReadonly, deepFreeze } from "./deep-freeze.ts";
import { type ConfigDefinition, isDefinition } from "./define-config.ts";

export interface LoadOptions extends EnvironmentOptions, Pick<BinderOptions, "converters" | "handlers"> {
  /** One that is already loaded. The options that find files and variables are then not used. */
  readonly environment?: Environment;
}

/** What `loadConfig` gives for an object of definitions: each one's value, under the same key. */
export type Config<Definitions> = {
  readonly [K in keyof Definitions as Definitions[K] extends ConfigDefinition
    ? K
    : never]: Definitions[K] extends ConfigDefinition<infer T> ? DeepReadonly<T> : never;
};

/**
 * Binds definitions to the application's arguments, variables and files. It takes an object of
 * definitions or a module namespace, and throws one ConfigError with every problem.
 * @example const config = loadConfig({ mail, server });
 */
export function loadConfig<Definitions extends object>(
  definitions: Definitions,
  options: LoadOptions = {},
): Config<Definitions> {
  return withCallerStack(loadConfig, () => {
    const entries = definitionsIn(definitions);
    const { binder, activeProfiles } = options.environment ?? loadEnvironment(options);
    const requests = entries.map(([, { prefix, ...definition }]) => ({ ...definition, name: prefix }));
    try {
      const values = binder.bindAll(requests, options);
      return deepFreeze(
        Object.fromEntries(entries.map(([key], i) => [key, values[i]])),
      ) as Config<Definitions>;
    } catch (error) {
      throw error instanceof ConfigError ? new ConfigError(error.problems, { activeProfiles }) : error;
    }
  });
}

/** The definitions among an object's members. A module may export other things too. */
export function definitionsIn(definitions: object): [key: string, definition: ConfigDefinition][] {
  const entries = Object.entries(definitions ?? {}).filter(([, value]) => isDefinition(value));
  if (entries.length > 0) return entries;
  const hint = isDefinition(definitions)
    ? "Put the definition in an object: loadConfig({ mail })."
    : "Make one with defineConfig.";
  throw new ConfigError([{ code: "schema", name: "", message: "there is no definition to load", hint }]);
}
