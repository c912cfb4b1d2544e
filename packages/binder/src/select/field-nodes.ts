import { findNodes, type Property, type SourceNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { walk, without } from "../session/nodes.ts";
import type { Field } from "../shape/parts.ts";

/**
 * The nodes of a field. `APP_DB_PIN` lies below the map `db`, but if there is a field `dbPin`, it is
 * taken out of the map's nodes. Nothing is taken out for a plain object, which reads only its own fields.
 */
export function fieldNodes(
  parents: readonly SourceNode[],
  field: Field,
  siblings: readonly Field[],
): readonly SourceNode[] {
  const nodes = findNodes(parents, field.elements);
  const { shape } = field;
  if (shape.kind === "scalar" || (shape.kind === "object" && !shape.rest) || !nodes.some(isBranchOfVariables))
    return nodes;
  const letters = field.elements[0]?.uniform ?? "";
  const longer = siblings.filter(
    (other) => other !== field && other.elements[0]?.uniform.startsWith(letters),
  );
  const taken = new Set<Property | undefined>();
  for (const node of longer.flatMap(({ elements }) => findNodes(parents, elements)))
    if (isVariable(node)) walk(node, ({ property }) => taken.add(property));
  // The node of the field itself keeps its value, even if a neighbour's words spell the same.
  return taken.size === 0
    ? nodes
    : nodes.flatMap((node) => without(node, (one) => one !== node.property && taken.has(one)));
}

const isBranchOfVariables = (node: SourceNode): boolean => isVariable(node) && node.children.length > 0;
