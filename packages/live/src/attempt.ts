import { ConfigError } from "@propbind/problems";

/** Runs a step, and gives its result or the ConfigError that it throws. */
export function attempt<T>(step: () => T): T | ConfigError {
  try {
    return step();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}
