import type { SourceNode, ValueNode } from "@propbind/sources";
import { traitsOf } from "@propbind/sources/internal";
import { isBlank, withoutValues } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { layersOf } from "../shape/parts.ts";
import type { Shape } from "../shape/shape.ts";
import { highestFor } from "./forms.ts";

/** Whether the option `blankIsUnset` applies. A blank item cannot be unset, since that would leave a gap in its list. */
export const isUnsetIfBlank = ({ session, label }: Place): boolean =>
  session.options.blankIsUnset === true && typeof label !== "number";

/** Whether blank text is a value for a shape. For a list, it is one without items. */
export function takesBlank(place: Place, shape: Shape): boolean {
  if (shape.kind !== "scalar")
    return shape.kind === "list" || (shape.kind === "any" && !isUnsetIfBlank(place));
  const { type, values = [] } = shape.converter;
  if (shape.getsBlankLast || shape.takesNoBlank) return false;
  return (type === "string" || values.includes("")) && !isUnsetIfBlank(place);
}

/** Whether a node is a variable without text. Compose files and CI systems pass one on so where they have no value for it. */
export const isBlankVariable = (node: SourceNode): boolean =>
  node.property !== undefined && traitsOf(node.source).skipsBlanks === true && isBlank(node as ValueNode);

/** A place's nodes without the blank variables that are no value for it, if something else sets it. */
export function withoutBlanks(place: Place, shape: Shape): SourceNode[] | undefined {
  const blanks = place.nodes.filter(isBlankVariable);
  if (blanks.length === 0 || layersOf(shape).some((one) => takesBlank(place, one))) return undefined;
  place.session.use(blanks);
  const nodes = withoutValues(place.nodes, isBlankVariable);
  return highestFor({ nodes }, shape) && nodes;
}
