import type { Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { PropertySource } from "@propbind/sources";
import type { AsyncLoadOptions } from "../async-options.ts";
import { type LocalLoad, loadLocal } from "../load/local-load.ts";
import { PathLog } from "../load/path-log.ts";

/** One reading of the files. Its warnings and error are reported only once the files have stopped changing. */
export interface FileReading {
  readonly paths: PathLog;
  readonly warnings: readonly Problem[];
  /** Unset if there is an `error`. */
  readonly local?: LocalLoad;
  readonly error?: unknown;
}

/** Reads the files. Only a bind asks for secret files, so those that the `earlier` load used are read here too. */
export function readFiles(
  options: AsyncLoadOptions,
  random: PropertySource,
  earlier?: LocalLoad,
): FileReading {
  const paths = new PathLog();
  const warnings: Problem[] = [];
  try {
    const local = loadLocal(options, random, (warning) => warnings.push(warning), paths);
    for (const path of earlier?.secretFiles() ?? []) attempt(() => local.readSecretFile(path));
    return { paths, warnings, local };
  } catch (error) {
    return { paths, warnings, error };
  }
}

/** Whether a writer may have stalled: the files do not load, stop in mid-line, or lack something that they had. */
export function looksUnfinished({ local, paths }: FileReading, earlier: FileReading): boolean {
  if (!local || paths.looksUnfinishedSince(earlier.paths)) return true;
  const keys = new Set(keysOf(local));
  return earlier.local !== undefined && keysOf(earlier.local).some((key) => !keys.has(key));
}

const keysOf = ({ sources }: LocalLoad): string[] =>
  sources.flatMap((source) => [...source.properties()].map(({ key }) => `${source.name}\0${key}`));
