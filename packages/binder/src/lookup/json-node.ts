import { PropertyName } from "@propbind/names";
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
import type { Reader } from "./reader.ts";

/** The text of a node, if it is a JSON array or object as `opening` asks, parsed. */
export function jsonIn(reader: Reader, { property }: SourceNode, opening: "[" | "{"): object | undefined {
  const text = property && reader.resolve(property).text.trimStart();
  if (!text?.startsWith(opening)) return undefined;
  try {
    return parseJsonExactly(text) as object;
  } catch {
    // It is then text like any other.
    return undefined;
  }
}

/** A node that has the members of a JSON text as its keys, with the origin of the text, just below its source's own keys. */
export function jsonNode(reader: Reader, node: ValueNode, name: string, json: object): SourceNode {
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
  const { keepsTypes, isUntrusted } = traitsOf(node.source);
  const source = withTraits(propertySource(node.source.name, properties), { keepsTypes, isUntrusted });
  const root = indexSource(reader.ranked(source, reader.rankOf(node.source) + 0.5));
  return findNodes([root], PropertyName.adapt(name).elements)[0] as SourceNode;
}
