import type { Problem } from "@propbind/problems";
import type { Warn } from "@propbind/sources/internal";

/** How many warnings are remembered. It bounds the memory if a config's keys never stop changing. */
const MOST_REMEMBERED = 10_000;

/** Tells the user of errors and warnings without repeating itself. A throwing `onError` does not end the watch. */
export class Reporter {
  /** The warnings that the last valid configuration had, and those that came up since. */
  #standing = new Set<string>();
  #recent = new Set<string>();
  #lastRejection: string | undefined;

  constructor(
    private readonly onError: (error: Error) => unknown = (error) => process.emitWarning(error),
    private readonly onWarning: Warn,
  ) {}

  /** Passes a warning on, once while its cause lasts. What the user throws here rejects the load, as it does in `loadConfig`. */
  readonly warn = (warning: Problem): void => {
    // The line is left out, because an edit further up moves a warning without making it a new one.
    const identity = JSON.stringify([warning.code, warning.name, warning.message, warning.origin?.resource]);
    if (!this.#standing.has(identity) && !this.#recent.has(identity)) this.onWarning(warning);
    if (this.#recent.size >= MOST_REMEMBERED) this.#recent.clear();
    this.#recent.add(identity);
  };

  readonly error = (error: unknown): void => {
    guarded(
      () => this.onError(asError(error)),
      (thrown) => process.emitWarning(asError(thrown)),
    );
  };

  /** Reports why a reload was refused, unless the one before was refused for the same. */
  rejected(error: unknown): void {
    const { message } = asError(error);
    if (message === this.#lastRejection) return;
    this.#lastRejection = message;
    this.error(error);
  }

  /** Forgets what a valid configuration has mended, so that it is reported if it comes back. */
  accepted(): void {
    this.#lastRejection = undefined;
    this.#standing = this.#recent;
    this.#recent = new Set();
  }
}

/** Calls a function of the user's, which may throw or reject. */
export function guarded(call: () => unknown, onThrow: (error: unknown) => void): void {
  try {
    Promise.resolve(call()).catch(onThrow);
  } catch (error) {
    onThrow(error);
  }
}

const asError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error("Something that is no Error was thrown", { cause: thrown });
