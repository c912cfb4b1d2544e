import type { SourceNode, ValueNode } from "@propbind/sources";
import { isShellVariable, isVariable } from "@propbind/sources/internal";
import { isBlank, looseNode } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { envNamesOf } from "../shape/layers.ts";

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
  const yields = ({ source, property }: ValueNode): boolean =>
    own.some((one) => one.source === source && !isBlank(one) && one.property.origin !== property.origin) &&
    (property.value.trim() === "" || own.some((one) => one.property.origin === property.origin));
  const derived = place.nodes.map((node) => {
    if (!node.property || !isVariable(node) || !yields(node as ValueNode)) return node;
    place.session.use([node]);
    return { ...node, property: undefined };
  });
  const aliases = own.map(({ source, property }) => looseNode(source, { ...property, aliasOf: property }));
  return place.reader.merge(derived, aliases);
}
