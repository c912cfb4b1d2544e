import { ConfigError } from "./config-error.ts";

/** Runs a step, and gives its result or the ConfigError that it throws. Any other error is a bug, and passes. */
export function attempt<T>(step: () => T): T | ConfigError {
  try {
    return step();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

/** The result of a step, or undefined if it throws anything. It is for errors that could quote a secret, or that mean "no". */
export function unlessThrown<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/** The text of whatever was thrown. It may quote a value, so it needs masking before it is shown. */
export const messageOf = (thrown: unknown): string =>
  String(thrown instanceof Error ? thrown.message : thrown);
