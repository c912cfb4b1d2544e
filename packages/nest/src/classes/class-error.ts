import type { ConfigError } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";

export const classError = (message: string, hint: string): ConfigError =>
  configError("schema", message, { hint });

export function emptyClassError({ name }: { readonly name: string }): ConfigError {
  return classError(
    `${name} has no property that can be seen at run time, or its constructor has parameters`,
    "Give each property a decorator or an initializer.",
  );
}
