import type { Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { PropertySource } from "@propbind/sources";
import { type LocalLoad, loadLocal } from "../load/local-load.ts";
import { PathLog } from "../load/path-log.ts";
import type { AsyncLoadOptions } from "../load-config-async.ts";
import { pause } from "../stores/waiting.ts";
import type { WatchOptions } from "../watch-config.ts";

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
function looksUnfinished({ local, paths }: FileReading, earlier: FileReading): boolean {
  if (!local || paths.looksUnfinishedSince(earlier.paths)) return true;
  const keys = new Set(keysOf(local));
  return earlier.local !== undefined && keysOf(earlier.local).some((key) => !keys.has(key));
}

const keysOf = ({ sources }: LocalLoad): string[] =>
  sources.flatMap((source) => [...source.properties()].map(({ key }) => `${source.name}\0${key}`));

/** Files that look half written must stay unchanged for this many times the `settleTime`. */
const UNFINISHED_FACTOR = 10;

/**
 * Gives a reading whenever the files have changed and then stood still, until the signal aborts. It reads
 * first and waits afterwards, so the wait also covers files that only the new reading imports.
 */
export async function* settledReadings(
  first: FileReading,
  read: (loaded: FileReading) => FileReading,
  { pollInterval, settleTime }: Required<Pick<WatchOptions, "pollInterval" | "settleTime">>,
  signal: AbortSignal,
): AsyncGenerator<FileReading> {
  let reading = first;
  let loaded = first;
  while (await pause(pollInterval, signal)) {
    if (!reading.paths.hasChanged()) continue;
    let version: string | undefined;
    let due = 0;
    let isStill = false;
    for (let isStale = true; !isStill; ) {
      if (isStale) {
        reading = read(loaded);
        const next = reading.paths.version() + String(reading.error);
        // A change to an unrelated file in a listed folder causes a new reading, but does not restart the wait.
        if (next !== version)
          due = performance.now() + settleTime * (looksUnfinished(reading, loaded) ? UNFINISHED_FACTOR : 1);
        else if (performance.now() >= due && !reading.paths.hasChanged()) break;
        version = next;
      }
      // Looking often keeps two short absences of a file from passing for one long one.
      if (!(await pause(settleTime / 4, signal))) return;
      const isDue = performance.now() >= due;
      isStale = reading.paths.hasChanged();
      isStill = isDue && !isStale;
    }
    if (reading.local) loaded = reading;
    yield reading;
  }
}
