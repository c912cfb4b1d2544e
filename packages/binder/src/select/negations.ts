import { lettersOf } from "@propbind/names/internal";
import type { SourceNode } from "@propbind/sources";
import { isNegation } from "@propbind/sources/internal";
import { withoutValues } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { fieldNamed, layersOf } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** `--no-name` sets only a field or a map's existing entry, and only if it can be `false`. Otherwise it stays the key `no-name`. */
export function withoutNegations(place: Place, shape: Shape): readonly SourceNode[] {
  // Beside a field `noCache`, `--no-cache` sets that field, and leaves `cache` as it was.
  const { session, parent, label } = place;
  const sections = [
    ...(parent ? [parent] : []),
    ...session.roots.filter(({ name }) => name === parent?.name),
  ];
  const rival = `no-${label}`;
  const hasRival = sections.some((one) => fieldNamed(concrete(one.shape), { uniform: lettersOf(rival) }));
  const isRivals = ({ property }: SourceNode): boolean =>
    isNegation(property) && lettersOf(property?.aliasOf?.key ?? "").endsWith(lettersOf(rival));
  const nodes = place.nodes.map((node) =>
    hasRival && isRivals(node) ? { ...node, property: node.property?.earlier } : node,
  );
  const isField = !place.parent || concrete(place.parent.shape).kind === "object";
  const isKnown = isField || nodes.some(({ property }) => property && !isNegation(property));
  const takesFalse = layersOf(shape).some(
    (layer) =>
      layer.kind === "scalar" &&
      (layer.converter.type === "boolean" || layer.converter.values?.some((value) => `${value}` === "false")),
  );
  if (isKnown && takesFalse) return nodes;
  return withoutValues(nodes, ({ property }) => isNegation(property));
}
