import type { Origin } from "@propbind/problems";
import { indexSource } from "../lookup/index-source.ts";
import type { Property } from "../property.ts";
import type { PropertySource } from "../property-source.ts";
import { withTraits } from "../traits.ts";
import { jsonVariable, membersOf, relaxMembers } from "./object-variables.ts";
import { type VariableOptions, variableSource } from "./variable-source.ts";

/** Set by shells, logins and Windows, and never meant for a field that happens to be `path` or `user`. */
const SHELL_VARIABLES = new Set(
  `
  _ APPDATA BROWSER COLORTERM COLUMNS COMPUTERNAME COMSPEC DISPLAY EDITOR HOME HOMEDRIVE HOMEPATH
  HOSTNAME LANG LANGUAGE LINES LOCALAPPDATA LOGNAME MAIL NODE OLDPWD OS PAGER PATH PATHEXT PROMPT
  PUBLIC PWD SESSIONNAME SHELL SHLVL TEMP TERM TMP TMPDIR USER USERDOMAIN USERNAME USERPROFILE
  VISUAL WINDIR Path
`
    .replaceAll("\n", "")
    .split(" ")
    .filter(Boolean),
);

/** Whether a variable is one of the shell's own, such as `PATH`, which set no field. */
export const isShellVariable = (name: string): boolean => SHELL_VARIABLES.has(name);

/**
 * A source over environment variables. Their values are never expanded, and the shell's own
 * variables (`PATH`, `USER`...) are reached only by placeholders and aliases. An object or a list binds
 * by its members, and a binding of a Worker is passed over.
 * @example envSource(process.env, { prefix: "SHOP" })
 */
export function envSource(
  // biome-ignore lint/suspicious/noExplicitAny: only a record of `any` accepts an interface, such as a Worker's Env.
  record: Readonly<Record<string, any>>,
  options: VariableOptions = {},
): PropertySource {
  const variables: Property[] = [];
  const members = new Set<Origin>();
  const asJson = new Map<string, Property>();
  for (const key of Object.keys(record)) {
    const value: unknown = record[key];
    if (typeof value === "object" || typeof value === "function") {
      for (const member of membersOf(key, value)) {
        variables.push(member);
        members.add(member.origin);
        if (!asJson.has(key)) asJson.set(key, jsonVariable(key, value));
      }
    } else if (value !== undefined)
      variables.push({ key, value: String(value), origin: { resource: key }, literal: true });
  }
  const source = variableSource("environment", variables, options);
  const bound = [...source.properties()].filter(({ origin }) => !isShellVariable(origin.resource));
  const variable = (key: string): Property | undefined => source.variable?.(key) ?? asJson.get(key);
  const environment = withTraits({ ...source, properties: () => bound, variable }, { isProcess: true });
  if (members.size > 0) relaxMembers(indexSource(environment), members);
  return environment;
}
