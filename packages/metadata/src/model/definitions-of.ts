import type { ConfigDefinition } from "@propbind/config";
import { configError } from "@propbind/problems/internal";

/** The definitions among an object's members. `definitionsIn` would bring Node's modules with it. */
export function definitionsOf(members: object): ConfigDefinition[] {
  const definitions = Object.values(members ?? {}).filter(
    (member: Partial<ConfigDefinition> | undefined) =>
      typeof member?.prefix === "string" && typeof member.target?.kind === "string",
  );
  if (definitions.length > 0) return [...new Set(definitions)];
  const hint = "Pass an object of definitions, such as { mail }, or a module that exports some.";
  throw configError("schema", "there is no definition to describe", { hint });
}
