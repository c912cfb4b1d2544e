import type { Origin } from "@propbind/problems";
import { indexSource } from "../lookup/index-source.ts";
import type { Property } from "../property.ts";
import { type PropertySource, withTraits } from "../property-source.ts";
import { hostVariableTest } from "./host-variables.ts";
import { jsonVariable, membersOf, relaxMembers } from "./object-variables.ts";
import { type VariableOptions, variableSource } from "./variable-source.ts";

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
