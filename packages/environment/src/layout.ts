import type { PropertySource } from "@propbind/sources";
import type { SourceTraits } from "@propbind/sources/internal";
import type { EnvironmentOptions } from "./environment.ts";
import type { Runtime } from "./start-search.ts";

/** Works out the options of a load that finds its files as another tool does. `loaders` has the built-in ones too. */
export type Layout = (
  options: EnvironmentOptions & Required<Pick<EnvironmentOptions, "env" | "argv" | "loaders">>,
) => LaidOut;

/** The options that a layout gives. */
export interface LaidOut extends EnvironmentOptions {
  /** What `.*` stands for, highest first. */
  readonly extensions?: readonly string[];
  /** The traits of the config files' sources. */
  readonly traits?: SourceTraits;
  /** Further traits for the source of the command line's flags. */
  readonly argumentTraits?: SourceTraits;
  /** Sources between the config files and the `.env` files, highest first. */
  readonly aboveFiles?: readonly PropertySource[];
}

export function laidOut(options: EnvironmentOptions, runtime: Omit<Runtime, "fileSystem">): LaidOut {
  const { env = runtime.env, argv = runtime.argv, loaders, layout } = options;
  return layout?.({ ...options, env, argv, loaders: [...runtime.loaders, ...(loaders || [])] }) ?? options;
}
