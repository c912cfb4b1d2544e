import { within } from "@propbind/names/internal";
import { ConfigError } from "@propbind/problems";
import { attempt, configError } from "@propbind/problems/internal";

export const classError = (message: string, hint: string): ConfigError =>
  configError("schema", message, { hint });

export function emptyClassError({ name }: { readonly name: string }): ConfigError {
  return classError(
    `${name} has no property that can be seen at run time, or its constructor has parameters`,
    "Give each property a decorator or an initializer.",
  );
}

/** Reads each property. If any are refused, one error names them all. */
export function readEach<P extends { readonly key: string }, T>(
  properties: readonly P[],
  read: (property: P) => T,
): [string, T][] {
  const entries = properties.map(
    (one) => [one.key, attempt(() => within(one.key, () => read(one)))] as const,
  );
  const refused = entries.flatMap(([, result]) => (result instanceof ConfigError ? result.problems : []));
  if (refused.length > 0) throw new ConfigError(refused);
  return entries as [string, T][];
}
