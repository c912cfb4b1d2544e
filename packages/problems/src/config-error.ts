import { brand } from "./brand.ts";
import type { Origin, Problem } from "./problem.ts";
import { renderReport } from "./report.ts";

/** Whatever is wrong with a name, a file or a value. Its message is the report. */
export class ConfigError extends Error {
  declare readonly problems: readonly Problem[];

  static {
    brand(ConfigError, "ConfigError");
    Object.defineProperty(ConfigError.prototype, "name", { value: "ConfigError", writable: true });
  }

  constructor(
    problems: readonly Problem[],
    context: { readonly activeProfiles?: readonly string[]; readonly note?: string | undefined } = {},
  ) {
    super(renderReport(problems, context.activeProfiles, context.note));
    // Not enumerable, or Node would print every problem again below an uncaught report.
    Object.defineProperty(this, "problems", { value: Object.freeze([...problems]) });
  }

  toJSON(): { name: string; message: string; problems: readonly Problem[] } {
    return { name: this.name, message: this.message, problems: this.problems };
  }
}

/** The error for one problem. Unless `details` has a name, it concerns no single property. */
export function configError(
  code: string,
  message: string,
  { hint, ...details }: Partial<Problem> = {},
): ConfigError {
  return new ConfigError([{ code, name: "", message, ...details, ...(hint && { hint }) }]);
}

/** The error for a file that has more than `bound`, such as "64 levels of nesting". */
export const pastLimit = (bound: string, origin: Origin, hint?: string): ConfigError =>
  configError("limit", `the file has more than the limit of ${bound}`, { origin, hint });

/** The error for an option that a load cannot use. */
export const badOption = (name: string, message: string): ConfigError =>
  configError("invalid-option", `the option ${name} ${message}`);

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
    return throwQuietly(error);
  }
}

/**
 * Above an uncaught error Node prints the line that threw, unless that line holds these words. In a
 * bundle it can be a very long one. The words are a pattern because minifiers drop comments and split text.
 */
function throwQuietly(error: ConfigError): never {
  throw /node-do-not-add-exception-line/.source && error;
}
