import type { SourceNode, ValueNode } from "@propbind/sources";
import { isShellVariable, isVariable, rememberedFor } from "@propbind/sources/internal";
import { isBlank, looseNode } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { envNamesOf, partsOf } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** The key of a top-level field of the empty prefix, where variables bind only by name: that is a name too. */
function keyAsVariable({ reader, parent, key }: Place): string | undefined {
  return reader.isNamedOnly && parent?.name === "" && typeof key === "string" ? key : undefined;
}

/** The variables that set a place by their exact name, followed by `suffix`. Within one source, the first counts. */
export function ownVariables(place: Place, suffix = ""): ValueNode[] {
  const key = keyAsVariable(place);
  const nodes = envNamesOf(place.shape).flatMap((name) => place.reader.variables(name + suffix));
  if (key !== undefined) nodes.push(...place.reader.variablesOfKey(key + suffix));
  return nodes.sort((a, b) => Number(isBlank(a)) - Number(isBlank(b)));
}

/** The names that `ownVariables` looks for. */
export function ownNames(place: Place): readonly string[] {
  const key = keyAsVariable(place);
  const { prefix } = place.reader;
  const isUsable = key !== undefined && /^\w+$/.test(key) && !isShellVariable(prefix + key);
  return [...envNamesOf(place.shape), ...(isUsable ? [prefix + key] : [])];
}

/** A place's nodes, with its own variables. */
export function withOwnVariables(place: Place): readonly SourceNode[] | undefined {
  const own = ownVariables(place);
  if (own.length === 0) {
    if (!place.session.isTrial && ownNames(place).length > 0) place.session.withOwnVariable.push(place);
    return undefined;
  }
  // In one source a derived name wins, unless it is blank, or is itself among the names and so has its turn there.
  const yields = (node: ValueNode): boolean => {
    const isItself = (one: ValueNode): boolean => one.property.origin === node.property.origin;
    const hasOther = own.some((one) => one.source === node.source && !isBlank(one) && !isItself(one));
    return hasOther && (isBlank(node) || own.some(isItself));
  };
  const derived = place.nodes.map((node) => {
    if (!node.property || !isVariable(node) || !yields(node as ValueNode)) return node;
    place.session.use([node]);
    return { ...node, property: undefined };
  });
  const aliases = own.map(({ source, property }) => looseNode(source, { ...property, aliasOf: property }));
  return place.reader.merge(derived, aliases);
}

/** A recursive schema may make new shapes at each level, so only this many lazy ones are opened. */
const MOST_LAZY_LEVELS = 3;

const variablesBehind = rememberedFor((lazy: Shape) => [...new Set(variablesWithin(lazy, MOST_LAZY_LEVELS))]);

/** The own variables of a shape and of the fields inside it, with the `NAME_FILE` of each secret. */
export function variablesWithin(shape: Shape, lazyLevels: number): string[] {
  const behind = shape.kind === "lazy" && lazyLevels > 0 ? variablesWithin(shape.get(), lazyLevels - 1) : [];
  const parts = shape.kind === "object" || shape.kind === "union" ? partsOf(shape) : [];
  const own = [shape.env ?? []].flat().flatMap((name) => (shape.sensitive ? [name, `${name}_FILE`] : name));
  return [own, behind, ...parts.map((part) => variablesWithin(part, lazyLevels))].flat();
}

/**
 * Whether a variable sets a field behind a lazy shape that no key leads to. One that a section around it has as well
 * does not count, or a recursive schema would be opened without end.
 */
export function isSetBehind(place: Place, lazy: Shape): boolean {
  const isTakenAbove = (name: string): boolean | undefined =>
    place.parent?.isWithin((outer) => variablesWithin(concrete(outer), 0).includes(name));
  const isSet = (name: string): boolean => place.reader.variables(name).length > 0 && !isTakenAbove(name);
  const depth = (at: Place | undefined): number =>
    at?.nodes.length === 0 ? Number(at.shape.kind === "lazy") + depth(at.parent) : 0;
  return variablesBehind(lazy).some(isSet) && depth(place) <= MOST_LAZY_LEVELS;
}
