import { PropertyName } from "@propbind/names";
import { findNodes, type PropertySource, type SourceNode } from "@propbind/sources";
import { deriveSource, rememberedFor } from "@propbind/sources/internal";
import type { Place } from "../session/place.ts";
import type { Reader } from "../session/reader.ts";

const sectionsOf = rememberedFor((_: Reader) => new Map<string, readonly SourceNode[]>());

/** The nodes of a section for an object that inherits from it. They rank below the object's own keys in every source. */
function inheritedNodes({ reader }: Place, section: string): readonly SourceNode[] {
  const bySection = sectionsOf(reader);
  const below = (source: PropertySource): PropertySource =>
    reader.ranked(deriveSource(source), reader.sources.length + 1 + reader.rankOf(source));
  const nodes =
    bySection.get(section) ??
    findNodes(reader.roots, PropertyName.adapt(section).elements).map((node) =>
      inSource(node, below(node.source)),
    );
  bySection.set(section, nodes);
  return nodes;
}

const inSource = (node: SourceNode, source: PropertySource): SourceNode => ({
  ...node,
  source,
  children: node.children.map((child) => inSource(child, source)),
});

/** A place's nodes, followed by those of a section. That section alone does not bring an optional object into being. */
export function withInheritedNodes(place: Place, section: string): readonly SourceNode[] {
  const exists = (one: Place | undefined): boolean =>
    !one?.parent || one.nodes.length > 0 || (one.shape.required === true && exists(one.parent));
  return exists(place) ? [...new Set([...place.nodes, ...inheritedNodes(place, section)])] : place.nodes;
}
