import { PropertyName } from "@propbind/names";
import { unlessThrown } from "@propbind/problems/internal";
import {
  findNodes,
  indexSource,
  mapSource,
  type Property,
  propertySource,
  type SourceNode,
  type ValueNode,
} from "@propbind/sources";
import { parseJsonExactly, traitsOf, withTraits } from "@propbind/sources/internal";
import type { Place } from "../session/place.ts";
import type { Reader } from "../session/reader.ts";

/** A section's nodes, with each JSON object replaced by its members. */
export function withJsonMembers(place: Place): SourceNode[] {
  return place.nodes.flatMap((node) => {
    const members = openJson(place, node, "{");
    if (!members) return [node];
    // In one source, `APP_DB_PORT` outranks the `port` inside `APP_DB`.
    return node.children.length > 0 ? [{ ...node, property: undefined }, members] : [members];
  });
}

/** The members of a node's text as keys, if it is JSON. The text then counts as used, and unknown members are reported. */
export function openJson(place: Place, node: SourceNode, opening: "[" | "{"): SourceNode | undefined {
  const { session, reader } = place;
  const json = jsonIn(reader, node, opening);
  if (!json) return undefined;
  const members = jsonNode(reader, node as ValueNode, place.name, json);
  session.use([node]);
  session.scopes.push({ place, nodes: [members], policy: session.unknownKeys, only: "json" });
  return members;
}

/** The text of a node, if it is a JSON array or object as `opening` asks, parsed. */
export function jsonIn(reader: Reader, { property }: SourceNode, opening: "[" | "{"): object | undefined {
  const text = property && reader.resolve(property).text.trimStart();
  // What does not parse is text like any other.
  return text?.startsWith(opening) ? unlessThrown(() => parseJsonExactly(text) as object) : undefined;
}

/** A node that has the members of a JSON text as its keys, with the origin of the text, just below its source's own keys. */
function jsonNode(reader: Reader, node: ValueNode, name: string, json: object): SourceNode {
  const { origin, aliasOf = node.property } = node.property;
  const members = [...mapSource({ [name]: json }, { name: origin.resource }).properties()];
  const properties = members.map(
    (member): Property => ({
      ...member,
      origin,
      literal: true,
      aliasOf,
      ...(member.empty === "null" && { written: "null" }),
    }),
  );
  const { keepsTypes, isUntrusted, testSources } = traitsOf(node.source);
  const traits = { keepsTypes, isUntrusted, testSources };
  const source = withTraits(propertySource(node.source.name, properties), traits);
  const root = indexSource(reader.ranked(source, reader.rankOf(node.source) + 0.5));
  return findNodes([root], PropertyName.adapt(name).elements)[0] as SourceNode;
}
