import type { Environment, EnvironmentOptions } from "@propbind/environment";
import { ConfigError } from "@propbind/problems";
import type { LoadOptions } from "./config-types.ts";
import { definitionsIn, requestOf } from "./define-config.ts";
import { handOver } from "./hand-over.ts";
import { namedOverrides } from "./overrides.ts";

/** Binds definitions to the environment that `load` finds, unless the options bring one. */
export function loadWith(
  load: (options: EnvironmentOptions) => Environment,
  definitions: object,
  options: LoadOptions,
): object {
  const entries = definitionsIn(definitions);
  const { binder, activeProfiles, searchNote } =
    options.environment ??
    load({ ...options, overrides: options.overrides && namedOverrides(definitions, options.overrides) });
  const requests = entries.map(([, definition]) => requestOf(definition));
  try {
    const values = binder.bindAll(requests, options);
    const freeze = options.freeze !== false;
    // A handler may have put an object of the caller's anywhere.
    const mayBeShared = options.handlers !== undefined;
    const config = Object.fromEntries(
      entries.map(([key, { target }], i) => [key, handOver(values[i], target, freeze, mayBeShared)]),
    );
    return freeze ? Object.freeze(config) : config;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const note = error.problems.some(({ code }) => code === "missing") ? searchNote?.() : undefined;
    throw new ConfigError(error.problems, { activeProfiles, note });
  }
}
