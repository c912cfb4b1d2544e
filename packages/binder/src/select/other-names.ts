import { canonicalKey } from "@propbind/names";
import { findNodes, type SourceNode, type ValueNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { firstValue, looseNode } from "../session/nodes.ts";
import { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { fieldsOf } from "../shape/fields.ts";
import { replacementName } from "../shape/replacement-name.ts";
import type { ObjectShape, Shape } from "../shape/shape.ts";

/** A place's nodes, with the field's own variable and the deprecated keys that it replaces. */
export function withOtherNames(session: Session, place: Place): readonly SourceNode[] {
  const { env } = place.shape;
  const renamed = session.renames.size > 0 ? (session.renames.get(canonicalKey(place.name)) ?? []) : [];
  const isSetIn = ({ source }: SourceNode): boolean =>
    place.nodes.some((node) => node.source === source && (node.property || !isVariable(node)));
  const added = renamed.filter((node) => !node.property || !isSetIn(node));
  for (const { source, property } of env ? session.reader.variables(env) : [])
    added.push(looseNode(source, { ...property, aliasOf: property }));
  if (env && added.length === 0 && !session.isTrial) session.withOwnVariable.push(place);
  return added.length > 0 ? session.reader.merge(place.nodes, added) : place.nodes;
}

const withDeprecated = new WeakMap<Shape, boolean>();

/** Whether an object, or one that is its field, has a deprecated field. */
function hasDeprecated(shape: ObjectShape): boolean {
  const has = (field: Shape): boolean =>
    field.deprecated !== undefined || (field.kind === "object" && hasDeprecated(field));
  const answer = withDeprecated.get(shape) ?? Object.values(shape.fields).some(has);
  withDeprecated.set(shape, answer);
  return answer;
}

/**
 * Notes the deprecated fields that are set in an object and the objects inside it, and routes
 * their keys to the replacements. It runs ahead of binding, as a replacement may be bound first.
 */
export function routeDeprecated(session: Session, place: Place, shape: ObjectShape): undefined {
  if (place.nodes.length === 0 || !hasDeprecated(shape)) return;
  for (const { key, label, elements, shape: field } of fieldsOf(shape)) {
    const child = new Place(place, key, label, field, findNodes(place.nodes, elements));
    if (field.kind === "object") routeDeprecated(session, child, field);
    if (!field.deprecated) continue;
    const { replacement } = field.deprecated;
    const target = replacement && replacementName(replacement, place.name, shape);
    for (const node of child.nodes) {
      // `APP_HOST_NAME` passes through the node of `host` without setting it.
      const set = field.kind === "scalar" ? node.property && (node as ValueNode) : firstValue([node]);
      if (!set || session.deprecations.has(node)) continue;
      session.deprecations.set(node, { kind: "deprecated", place: child, node: set, replacement: target });
      if (!target) continue;
      const renamed = session.renames.get(canonicalKey(target)) ?? [];
      renamed.push(node);
      session.renames.set(canonicalKey(target), renamed);
    }
  }
}
