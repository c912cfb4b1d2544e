import { isIgnored } from "@propbind/binder/internal";
import { ConfigError, emitWarning, type Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { Warn } from "@propbind/sources/internal";
import type { EnvironmentOptions } from "./environment.ts";

/** Gathers the problems of a load, so that one broken file does not hide the next. Repeats are dropped. */
export class ProblemLog {
  readonly #problems: Problem[] = [];
  readonly #seen = new Set<string>();

  constructor(private readonly onWarning: Warn) {}

  /** Runs a step. If it throws a ConfigError, the problems are kept and the result is undefined. */
  attempt<T>(step: () => T): T | undefined {
    const result = attempt(step);
    if (!(result instanceof ConfigError)) return result;
    for (const problem of result.problems) this.add(problem);
    return undefined;
  }

  add(problem: Problem): void {
    if (this.#isNew(problem)) this.#problems.push(problem);
  }

  readonly warn = (warning: Problem): void => {
    if (this.#isNew(warning)) this.onWarning(warning);
  };

  /** Throws one ConfigError if there are problems. */
  check(activeProfiles: readonly string[] = []): void {
    if (this.#problems.length > 0) throw new ConfigError(this.#problems, { activeProfiles });
  }

  #isNew(problem: Problem): boolean {
    return this.#seen.size < this.#seen.add(JSON.stringify(problem)).size;
  }
}

/** Where the warnings of a load go, but for those that it ignores. */
export function warnerOf(options: EnvironmentOptions): Warn {
  const { onWarning = emitWarning, ignoreWarnings } = options;
  return (warning) => {
    if (!ignoreWarnings || !isIgnored(warning, ignoreWarnings)) onWarning(warning);
  };
}
