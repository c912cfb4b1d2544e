import { canonicalKey, joinName, PropertyName, toKebabCase } from "@propbind/names";
import { findNodes, type SourceNode, type ValueNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { firstValue, isBlank, isIndex } from "../session/nodes.ts";
import { Place } from "../session/place.ts";
import { envNamesOf, fieldNamed, fieldsOf, hasDeprecated, layersOf } from "../shape/parts.ts";
import type { ObjectShape, Shape } from "../shape/shape.ts";
import { mayHaveKeys, takesFile } from "./forms.ts";
import { ownVariables } from "./own-variables.ts";
import { findPointer } from "./secret-file.ts";

/** A place's nodes, and those of its own variables that are not blank. */
const settersOf = (place: Place): SourceNode[] => [
  ...place.nodes,
  ...ownVariables(place).filter((node) => !isBlank(node)),
];

const mayBeList = (shape: Shape): boolean => layersOf(shape).some(({ kind }) => kind === "list");

/** The `NAME_FILE` variable of a secret. */
const pointerOf = (place: Place): ValueNode | undefined =>
  takesFile(place, place.shape) ? findPointer(place) : undefined;

/**
 * A place's nodes, with the deprecated keys that it replaces. A source that sets the place itself loses its deprecated
 * text or list. The keys of a deprecated object or map are still laid under the new ones.
 */
export function withRenamed(place: Place): readonly SourceNode[] {
  const renamed = place.session.renames.get(canonicalKey(place.name));
  if (!renamed) return place.nodes;
  const setters = settersOf(place).filter(
    (node) => node.property || !isVariable(node) || (mayBeList(place.shape) && node.children.some(isIndex)),
  );
  const setIn = new Set([...setters, pointerOf(place)].map((node) => node?.source));
  const added = renamed.filter(
    (node) => !setIn.has(node.source) || (!node.property && mayHaveKeys(place.shape)),
  );
  return added.length > 0 ? place.reader.merge(place.nodes, added) : place.nodes;
}

/**
 * Notes the deprecated fields that are set in an object and the objects inside it, and routes
 * their keys to the replacements. It runs ahead of binding, as a replacement may be bound first.
 */
export function routeDeprecated(place: Place, shape: ObjectShape): undefined {
  if (!hasDeprecated(shape)) return;
  const { deprecations, renames } = place.session;
  for (const { key, label, elements, shape: field } of fieldsOf(shape)) {
    const child = new Place(place, key, label, field, findNodes(place.nodes, elements));
    if (field.kind === "object") routeDeprecated(child, field);
    if (!field.deprecated) continue;
    const { replacement } = field.deprecated;
    const target = replacement && replacementName(replacement, place.name, shape);
    const pointer = pointerOf(child);
    const isSingle = !mayHaveKeys(field) && !mayBeList(field);
    const named = envNamesOf(field).flatMap((name) => place.reader.variables(name));
    for (const node of settersOf(child)) {
      // `APP_HOST_NAME` passes through the node of `host` without setting it, but `APP_PASS_FILE` sets the secret `pass`.
      const value = node.property ? node : node.children.find((one) => one === pointer);
      const set = isSingle ? (value as ValueNode | undefined) : firstValue([node]);
      if (!set || deprecations.has(node)) continue;
      deprecations.set(node, { kind: "deprecated", place: child, node: set, replacement: target });
      // A variable of `field({ env })` sets its own field alone: its text need not suit the replacement.
      const isNamed =
        !child.nodes.includes(node) && named.some(({ property }) => property.key === set.property.key);
      if (target && !isNamed)
        renames.set(canonicalKey(target), [...(renames.get(canonicalKey(target)) ?? []), node]);
    }
  }
}

/** The full name of a deprecated field's replacement, which is stated as a sibling in `object` or in full. */
export function replacementName(replacement: string, objectName: string, object: Shape): string {
  const name = replacement.replace(/\[[^\]]*\]|[^.[]+/g, (part) =>
    part.startsWith("[") ? part : toKebabCase(part),
  );
  const [first = { uniform: "" }] = PropertyName.adapt(name).elements;
  const isSibling = layersOf(object).some((layer) => fieldNamed(layer, first));
  const isFull = objectName !== "" && PropertyName.adapt(objectName).isAncestorOf(PropertyName.adapt(name));
  return isSibling && !isFull ? joinName(objectName, name) : name;
}
