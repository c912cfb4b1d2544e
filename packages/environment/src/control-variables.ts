import type { PropertySource } from "@propbind/sources";

/** Makes a source with a prefix, of all variables or of those that `keep` accepts. */
type Make = (prefix: string | undefined, keep?: (name: string) => boolean) => PropertySource;

/** The variables that steer the loading work with and without the application's prefix. */
export function withControlVariables(prefix: string | undefined, make: Make): PropertySource[] {
  return prefix ? [make(prefix), make(undefined, isControl)] : [make(undefined)];
}

const isControl = (name: string): boolean =>
  /^(?:PROPBIND|SPRING)_(?:PROFILES|CONFIG|APPLICATION_JSON|MAIN_CLOUD)/.test(name);
