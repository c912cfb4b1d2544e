import { toEnvName } from "@propbind/names";
import type { Property } from "../property.ts";
import { traitsOf } from "../property-source.ts";
import { NO_NODES, type SourceNode } from "./find-nodes.ts";
import { wordsOf } from "./index-source.ts";

/** A node at which a key ends. */
export type ValueNode = SourceNode & { readonly property: Property };

const hasValue = (node: SourceNode): node is ValueNode => node.property !== undefined;

/**
 * The values among the nodes of one name, the winner first. Sources keep their order. Within a
 * source the canonical key wins, then the first; of variables, upper case wins, then fewer words.
 */
export function rankValues(nodes: readonly SourceNode[], name: { toString(): string }): readonly ValueNode[] {
  if (nodes.length === 1) return (nodes[0]?.property ? nodes : NO_NODES) as readonly ValueNode[];
  const values = inRankOrder(nodes.filter(hasValue), name);
  const [first, second] = values;
  return first && second && yieldsTo(first, second) ? [second, first, ...values.slice(2)] : values;
}

/**
 * A mounted file binds like a variable, but not in place of a value that builds on it or gives its path,
 * as `db.url: jdbc:${db_url}` and `tls.key: /run/secrets/tls_key` do.
 */
function yieldsTo({ source, property }: ValueNode, lower: ValueNode): boolean {
  if (property.aliasOf || !traitsOf(source).isMounted) return false;
  const file = property.origin.resource.replace(/.*\//, "").toLowerCase();
  const text = lower.property.value.toLowerCase();
  const hasPlaceholder = text.includes(`\${${file}}`) || text.includes(`\${${file}:`);
  return text.endsWith(`/${file}`) || (hasPlaceholder && !/^\$\{[^{}]*\}$/.test(text));
}

function inRankOrder(values: readonly ValueNode[], name: { toString(): string }): readonly ValueNode[] {
  if (values.every((node, i) => node.source !== values[i + 1]?.source)) return values;
  const ranks = new Map(values.map(({ source }, rank) => [source, rank] as const).reverse());
  const canonical = name.toString();
  return values
    .map((node) => ({ node, rank: ranks.get(node.source) ?? 0, penalty: penaltyOf(node, canonical) }))
    .sort((a, b) => a.rank - b.rank || a.penalty - b.penalty)
    .map(({ node }) => node);
}

function penaltyOf({ source, property: { key, aliasOf } }: ValueNode, canonical: string): number {
  if (aliasOf) return 10_000;
  if (source.naming !== "variables") return key === canonical ? 0 : 1;
  return (
    (key === key.toUpperCase() ? 0 : 1000) + 2 * wordsOf(key).length + (key === toEnvName(canonical) ? 0 : 1)
  );
}
