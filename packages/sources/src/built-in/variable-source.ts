import type { Property } from "../property.ts";
import { type PropertySource, propertySource } from "../property-source.ts";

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
