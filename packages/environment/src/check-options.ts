import { badOption } from "@propbind/problems/internal";
import type { EnvironmentOptions } from "./environment.ts";

const isText = (value: unknown): boolean => typeof value === "string";
const isListOf = (value: unknown, isItem: (item: unknown) => unknown): boolean =>
  Array.isArray(value) && value.every(isItem);
const isWarningRule = (rule: unknown): boolean =>
  isText(rule) || (isText(Object(rule).code) && isText(Object(rule).name ?? ""));

/** Refuses the mistakes that types do not catch in JavaScript, such as `profiles: [process.env.STAGE]` without that variable. */
export function checkOptions({
  cwd,
  envPrefix,
  profiles,
  argv,
  loaders,
  overrides,
  envFiles,
  variables,
  ignoreWarnings,
}: EnvironmentOptions): void {
  if (cwd && !isText(cwd)) throw badOption("cwd", "must be a path as text");
  if (envPrefix && !isText(envPrefix)) throw badOption("envPrefix", "must be text");
  if (profiles && !isListOf(profiles, isText)) throw badOption("profiles", "must be a list of names");
  if (argv && !isListOf(argv, isText)) throw badOption("argv", "must be a list of texts");
  if (envFiles !== undefined && !isListOf(envFiles, (path) => path && isText(path)))
    throw badOption("envFiles", "must be a list of paths");
  if (variables !== undefined && variables !== "all" && variables !== "named")
    throw badOption("variables", 'must be "all" or "named"');
  if (ignoreWarnings !== undefined && !isListOf(ignoreWarnings, isWarningRule))
    throw badOption("ignoreWarnings", "must be a list of codes, or of objects with a code and a name");
  if (loaders && !isListOf(loaders, (loader) => Object(loader).extensions))
    throw badOption("loaders", "must be a list of loaders");
  if (overrides !== undefined && (typeof overrides !== "object" || !overrides || Array.isArray(overrides)))
    throw badOption("overrides", "must be an object of values");
}
