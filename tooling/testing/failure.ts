import { ConfigError, type Problem } from "@propbind/problems";

/** The ConfigError that `action` must throw. */
export function errorOf(action: () => unknown): ConfigError {
  try {
    action();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error("expected a ConfigError, but nothing was thrown");
}

/** The problems that `action` must report. */
export function problemsOf(action: () => unknown): readonly Problem[] {
  return errorOf(action).problems;
}
