import { PropertyName } from "@propbind/names";
import { writtenName } from "@propbind/names/internal";
import { findNodes, type SourceNode } from "./lookup/find-nodes.ts";
import { indexSource } from "./lookup/index-source.ts";
import { rankValues } from "./lookup/rank-values.ts";
import type { Property } from "./property.ts";
import { type PropertySource, traitsOf } from "./property-source.ts";

/**
 * The part of a source below a name, with keys that start there. Origins are kept, so one
 * section can be layered over another.
 * @example new Binder([sourceUnder(source, "pools[0]"), sourceUnder(source, "default-pool")])
 */
export function sourceUnder(source: PropertySource, name: string): PropertySource {
  const separator = source.naming === "variables" ? "_" : ".";
  const { elements } = PropertyName.of(name);
  const properties: Property[] = [];

  function collect(parent: SourceNode, prefix: string): void {
    for (const node of parent.children) {
      const { text, indexed } = node.element;
      const key = indexed ? `${prefix}[${text}]` : `${prefix}${prefix && separator}${text}`;
      const { property } = node;
      const keys = property?.keys && keysAfter(property.keys, elements.length);
      if (property) properties.push({ ...property, key, ...(keys && { keys }) });
      collect(node, key);
    }
  }

  for (const node of findNodes([indexSource(source)], elements)) collect(node, "");
  return deriveSource(source, properties);
}

/** A written path without its first `count` elements. A key that the cut divides keeps its other elements. */
function keysAfter(keys: readonly string[], count: number): string[] {
  let left = count;
  return keys.flatMap((key) => {
    if (left <= 0) return key;
    const { elements } = PropertyName.adapt(key);
    const rest = writtenName(elements.slice(left));
    left -= elements.length;
    return rest || [];
  });
}

/**
 * Lets values of a source be found under further names. A key of the source's own wins over an
 * alias. Aliases do not chain, and do not move the keys below a name.
 * @example withAliases(source, { url: ["jdbc-url"] })
 */
export function withAliases(
  source: PropertySource,
  aliases: Readonly<Record<string, readonly string[]>>,
): PropertySource {
  const root = indexSource(source);
  const own = [...source.properties()];
  const keys = new Set(own.map(({ key }) => key));
  const added = Object.entries(aliases).flatMap(([held, names]): Property[] => {
    const name = PropertyName.adapt(held);
    const property =
      rankValues(findNodes([root], name.elements), name)[0]?.property ??
      source.variable?.(held) ??
      source.variable?.(held.toUpperCase());
    if (!property) return [];
    const aliasOf = property.aliasOf ?? property;
    const { keys: _writtenPath, ...rest } = property;
    return names.filter((key) => !keys.has(key)).map((key) => ({ ...rest, key, aliasOf }));
  });
  return deriveSource(source, [...own, ...added]);
}

/** A copy of a source with other properties, or with its own. Methods are forwarded, as the source may be a class instance. */
export function deriveSource(source: PropertySource, properties?: readonly Property[]): PropertySource {
  return {
    name: source.name,
    naming: source.naming ?? "keys",
    prefix: source.prefix ?? "",
    traits: traitsOf(source),
    properties: () => properties ?? source.properties(),
    variable: (name) => source.variable?.(name),
    line: (number) => source.line?.(number),
  };
}
