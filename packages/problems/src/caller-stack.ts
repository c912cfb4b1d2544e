import { ConfigError } from "./config-error.ts";

/**
 * Runs the body of a public function. A ConfigError that it throws gets a stack of the user's
 * own calls alone, so that the report reads well when it is left uncaught.
 */
export function withCallerStack<T>(entry: (...args: never[]) => unknown, body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    Error.captureStackTrace?.(error, entry);
    const head = `${error.name}: ${error.message}`;
    const frames = error.stack?.startsWith(head) ? error.stack.slice(head.length).split("\n") : [];
    const own = frames.filter((frame) => frame !== "" && !/[( ]node:/.test(frame)).slice(0, 3);
    error.stack = [head, "", ...own].join("\n");
    throw error;
  }
}
