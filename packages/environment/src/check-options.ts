import { badOption } from "@propbind/problems/internal";
import type { EnvironmentOptions } from "./environment.ts";

const isText = (value: unknown): boolean => typeof value === "string";
const isListOf = (value: unknown, isItem: (item: unknown) => unknown): boolean =>
  Array.isArray(value) && value.every(isItem);

/** Refuses the mistakes that types do not catch in JavaScript, such as `profiles: [process.env.STAGE]` without that variable. */
export function checkOptions({
  cwd,
  envPrefix,
  profiles,
  argv,
  loaders,
  overrides,
}: EnvironmentOptions): void {
  if (cwd && !isText(cwd)) throw badOption("cwd", "must be a path as text");
  if (envPrefix && !isText(envPrefix)) throw badOption("envPrefix", "must be text");
  if (profiles && !isListOf(profiles, isText)) throw badOption("profiles", "must be a list of names");
  if (argv && !isListOf(argv, isText)) throw badOption("argv", "must be a list of texts");
  if (loaders && !isListOf(loaders, (loader) => Object(loader).extensions))
    throw badOption("loaders", "must be a list of loaders");
  if (overrides !== undefined && (typeof overrides !== "object" || !overrides || Array.isArray(overrides)))
    throw badOption("overrides", "must be an object of values");
}
