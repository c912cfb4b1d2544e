import type { Origin } from "@propbind/problems";
import { indexSource } from "../lookup/index-source.ts";
import type { Property } from "../property.ts";
import { type PropertySource, propertySource, withTraits } from "../property-source.ts";
import { hostVariableTest } from "./host-variables.ts";
import { jsonVariable, membersOf, relaxMembers } from "./object-variables.ts";

/**
 * A source over environment variables. Their values are never expanded, and the host's own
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
  const isHosts = hostVariableTest((name) => record[name] !== undefined);
  const bound = [...source.properties()].filter(({ origin }) => !isHosts(origin.resource));
  const variable = (key: string): Property | undefined => source.variable?.(key) ?? asJson.get(key);
  const environment = withTraits({ ...source, properties: () => bound, variable }, { isProcess: true });
  if (members.size > 0) relaxMembers(indexSource(environment), members);
  return environment;
}

/** How a source of variables is limited to those of one application. */
export interface VariableOptions {
  /** Only variables that start with this and `_` bind, without it. Placeholders still see them all. */
  readonly prefix?: string | undefined;
}

/**
 * A source over variables that have been read as properties, such as those of a `.env` file.
 * @example variableSource(".env", parseDotenv(text, ".env").flat(), { text })
 */
export function variableSource(
  name: string,
  variables: readonly Property[],
  { prefix, ...file }: VariableOptions & { readonly text?: string | (() => string) } = {},
): PropertySource {
  const start = variablePrefix(prefix);
  let byName: Map<string, Property> | undefined;
  let lookups = 0;
  const bound = !start
    ? variables
    : variables
        .filter(({ key }) => key.toUpperCase().startsWith(start))
        .map((variable) => ({ ...variable, key: variable.key.slice(start.length) }));
  return {
    ...propertySource(name, bound, file),
    naming: "variables",
    prefix: start,
    variable(key) {
      // A plain load asks only for NODE_ENV, which is not worth a Map of all variables.
      if (++lookups <= 2) return variables.findLast((variable) => variable.key === key);
      byName ??= new Map(variables.map((variable) => [variable.key, variable]));
      return byName.get(key);
    },
  };
}

/** What variables start with under a prefix: `MY_SHOP_` for `my-shop`. */
export const variablePrefix = (prefix: string | undefined): string =>
  prefix ? `${prefix.toUpperCase().replace(/[.-]/g, "_").replace(/_$/, "")}_` : "";
