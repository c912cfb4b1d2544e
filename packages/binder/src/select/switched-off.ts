import type { SourceNode, ValueNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { isBlank, withoutValues } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { partsOf } from "../shape/parts.ts";
import type { Shape } from "../shape/shape.ts";
import { highestFor } from "./forms.ts";
import { jsonIn } from "./json-members.ts";
import { variablesWithin } from "./own-variables.ts";

/** The variables that the fields of a section name, in any option of a union. */
const variablesOfFields = rememberedFor((shape: Shape) =>
  (shape.kind === "union" ? shape.options : [shape])
    .flatMap((section) => (section.kind === "object" ? partsOf(section) : []))
    .flatMap((field) => variablesWithin(field, 0)),
);

/**
 * A section's nodes, if a file has `redis: null` or `ssl: false` and a higher source has the variable of a field inside.
 * Under `variables: "named"`, no other variable could set that field, so the file's value goes. Otherwise the value may be
 * there to switch the section off, and stays. It also stays in a list or a map, whose entries all share the variable.
 */
export function withoutSwitch(place: Place, shape: Shape): SourceNode[] | undefined {
  const { reader, session } = place;
  const set = variablesOfFields(shape).flatMap((name) => reader.variables(name));
  const variable = (reader.merge([], set) as ValueNode[]).find((node) => !isBlank(node));
  if (!variable) return undefined;
  const isOutranked = (node: SourceNode): node is ValueNode =>
    node.property !== undefined &&
    reader.outranks(variable, node) &&
    (node.property.empty === "null" || (shape.kind === "union" && !jsonIn(reader, node, "{")));
  const top = highestFor(place, shape);
  if (!top || !isOutranked(top)) return undefined;
  if (!reader.isNamedOnly || place.parent?.isWithin(({ kind }) => kind === "list" || kind === "map")) {
    session.notes.push({ kind: "switched-off", place, node: variable, winner: top.property });
    return undefined;
  }
  session.use(place.nodes.filter(isOutranked));
  return withoutValues(place.nodes, isOutranked);
}
