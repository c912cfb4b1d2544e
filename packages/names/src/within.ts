import { ConfigError } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import { joinName } from "./name-element.ts";
import { toKebabCase } from "./spellings.ts";

/** Builds something that has a name. If it is refused, the names of the problems get that name in front. */
export function within<T>(name: string, build: () => T): T {
  const result = attempt(build);
  if (!(result instanceof ConfigError)) return result;
  const head = name.includes("[") ? name : toKebabCase(name);
  throw new ConfigError(
    result.problems.map((problem) => ({ ...problem, name: joinName(head, problem.name) })),
  );
}
