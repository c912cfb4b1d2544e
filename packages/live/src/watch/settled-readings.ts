import type { WatchOptions } from "../live-config.ts";
import { pause } from "../stores/pause.ts";
import { type FileReading, looksUnfinished } from "./file-reading.ts";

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
