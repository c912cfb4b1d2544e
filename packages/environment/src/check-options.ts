import { badOption } from "@propbind/problems/internal";
import type { EnvironmentOptions } from "./environment.ts";

const isText = (value: unknown): boolean => typeof value === "string";
const isListOf = (value: unknown, isItem: (item: unknown) => unknown): boolean =>
  Array.isArray(value) && value.every(isItem);
const isWarningRule = (rule: unknown): boolean =>
  isText(rule) || (isText(Object(rule).code) && isText(Object(rule).name ?? ""));

/** What each option must be if it is given. The first four also count as not given when they are blank or `false`. */
const RULES: { readonly [Name in keyof EnvironmentOptions]: [must: string, (value: unknown) => boolean] } = {
  cwd: ["a path as text", (value) => !value || isText(value)],
  envPrefix: ["text", (value) => !value || isText(value)],
  profiles: ["a list of names", (value) => !value || isListOf(value, isText)],
  loaders: ["a list of loaders", (value) => !value || isListOf(value, (one) => Object(one).extensions)],
  argv: ["a list of texts", (value) => isListOf(value, isText)],
  env: ["an object of variables", (value) => value !== null],
  envFiles: ["a list of paths", (value) => isListOf(value, (path) => path && isText(path))],
  variables: ['"all" or "named"', (value) => value === "all" || value === "named"],
  ignoreWarnings: [
    "a list of codes, or of objects with a code and a name",
    (value) => isListOf(value, isWarningRule),
  ],
  overrides: [
    "an object of values",
    (value) => typeof value === "object" && !!value && !Array.isArray(value),
  ],
};

/** Refuses the mistakes that types do not catch in JavaScript, such as `profiles: [process.env.STAGE]` without that variable. */
export function checkOptions(options: EnvironmentOptions): void {
  for (const [name, [must, holds]] of Object.entries(RULES)) {
    const value = options[name as keyof EnvironmentOptions];
    if (value !== undefined && !holds(value)) throw badOption(name, `must be ${must}`);
  }
}
