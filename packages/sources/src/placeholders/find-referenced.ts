import { PropertyName } from "@propbind/names";
import { LIMITS } from "@propbind/problems";
import { FEW, findNodes } from "../lookup/find-nodes.ts";
import { indexSource, wordsOf } from "../lookup/index-source.ts";
import { rankValues } from "../lookup/rank-values.ts";
import { rememberedFor } from "../lookup/remembered.ts";
import type { Property } from "../property.ts";
import type { PropertySource } from "../property-source.ts";

/** For a long list of sources: their roots and ranks, those that have variables, and the long answers. */
const scopeOf = rememberedFor((sources: readonly PropertySource[]) => ({
  roots: sources.map(indexSource),
  ranks: new Map(sources.map((source, rank) => [source, rank] as const).reverse()),
  variables: sources.filter((source) => source.naming === "variables" || source.variable),
  found: new Map<string, readonly Property[]>(),
}));

/**
 * The properties that a placeholder's key can mean, best first. As in Spring, only a canonical
 * key is relaxed: otherwise `port: ${PORT}` would refer to itself.
 */
export function findReferenced(sources: readonly PropertySource[], key: string): Iterable<Property> {
  if (sources.length <= FEW) return referencedIn(sources, key);
  const { roots, ranks, variables, found } = scopeOf(sources);
  if (found.has(key)) return found.get(key) ?? [];
  // Only the sources that can have the key are asked, or each placeholder would visit every document.
  const holders = findNodes(roots, PropertyName.adapt(key).elements).map(({ source }) => source);
  const asked = [...new Set([...variables, ...holders])].sort(
    (a, b) => Number(ranks.get(a)) - Number(ranks.get(b)),
  );
  const properties = [...referencedIn(asked, key)];
  if (holders.length > FEW) found.set(key, properties);
  return properties;
}

function* referencedIn(sources: readonly PropertySource[], key: string): Generator<Property> {
  const name = PropertyName.adapt(key);
  if (/^[a-z\d][a-z\d.-]*$/.test(key.replace(/\[[^[\]]*\]/g, ""))) {
    for (const { property } of rankValues(findNodes(sources.map(indexSource), name.elements), name))
      yield property;
  }
  for (const source of sources) {
    const isVariables = source.naming === "variables";
    const snake = key.replace(/[.-]/g, "_");
    for (const spelling of isVariables ? [key, snake, snake.toUpperCase()] : [key]) {
      const nodes = findNodes([indexSource(source)], isVariables ? wordsOf(spelling) : name.elements);
      const exact =
        nodes.find(({ property }) => property?.key === spelling)?.property ?? source.variable?.(spelling);
      if (exact) yield exact;
    }
  }
}

/**
 * What a variable's own name means in its value, best first, as in `PATHS=${PATHS}:more`: an earlier
 * line, a lower file, then the environment. It gives undefined if `name` is not the variable's own.
 */
export function findAssignedBefore(
  sources: readonly PropertySource[],
  name: string,
  variable: Property,
): Property[] | undefined {
  if (name.length > 4096) return undefined;
  // Copies of a property share its origin, and one name can lead to a property in several ways.
  const found = [...new Map([...findReferenced(sources, name)].map((one) => [one.origin, one])).values()];
  const rank = found.findIndex((last) => {
    let one: Property | undefined = last;
    for (let depth = 0; one && depth <= LIMITS.placeholderDepth; depth++, one = one.earlier)
      if (one.origin === variable.origin) return true;
    return false;
  });
  if (rank < 0) return undefined;
  // A higher .env file is like a later line of a script, so it is left out.
  const above = found.slice(0, rank).filter(({ shell }) => !shell);
  return [...(variable.earlier ? [variable.earlier] : []), ...found.slice(rank + 1), ...above];
}
