import { type NameElement, PropertyName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import { findChildren, type PropertySource, type SourceNode } from "@propbind/sources";
import { isVariable, traitsOf } from "@propbind/sources/internal";
import { type Entry, isListIndex, mapEntries } from "../../select/map-entries.ts";
import { withWholeKeys } from "../../select/written-keys.ts";
import { isIndex, listSourceOf } from "../../session/nodes.ts";
import { Place } from "../../session/place.ts";
import type { Session } from "../../session/session.ts";
import { Bindable } from "../../shape/bindable.ts";

const isKey = (node: SourceNode): boolean => !isVariable(node);
const isFirstItem = (node: SourceNode): boolean => isListIndex(node) && node.element.text === "0";
const childrenOf = (nodes: readonly SourceNode[]): SourceNode[] => nodes.flatMap(({ children }) => children);

/** So many items of a list are enough to show how the fields of the others are spelled. */
const MOST_SAMPLES = 100;

/** A name in sources that are read without a shape: as a list where it has an item 0, and else as a map. */
export interface UntypedName {
  readonly place: Place;
  readonly elements: readonly NameElement[];
  /** For a list, the source that it comes from. */
  readonly listSource?: PropertySource | undefined;
  /** The nodes whose keys show how the variables here are split and spelled. */
  readonly guides: readonly SourceNode[];
  /** Whether a file has a section around it. */
  readonly isInSection: boolean;
}

/** The empty name. `names` is a further root, of no source of the reader. Its keys keep their spelling, and no list replaces them. */
export function rootName(session: Session, names: SourceNode): UntypedName {
  const place = new Place(session, undefined, "", { kind: "any" }, [...session.reader.roots, names]);
  return { place, elements: [], guides: place.nodes.filter(isKey), isInSection: false };
}

/** Most variables are the machine's. One counts if it is in a `.env` file, has the prefix, or lies at or near a key. */
export function isTheApplications({ place, guides, isInSection }: UntypedName): boolean {
  const isOwn = ({ source, property }: SourceNode): unknown =>
    property && (source.prefix || !traitsOf(source).isProcess || traitsOf(source).isDeclared);
  const isNearKey =
    isInSection || guides.some(({ property }) => property) || childrenOf(guides).some(isListIndex);
  return isNearKey || place.nodes.some(isOwn);
}

/** The names one level down, highest source first. A list that `hasText` has no items. */
export function namesBelow(parent: UntypedName, hasText: boolean): UntypedName[] {
  const { place, elements, guides, listSource } = parent;
  const { reader } = place;
  const isNames = ({ source }: SourceNode): boolean => reader.rankOf(source) === reader.sources.length;
  const isReplaced = (node: SourceNode): boolean =>
    listSource !== undefined && (hasText || node.source !== listSource) && !isNames(node);
  // The first source that has a key decides its spelling.
  const nodes = [...place.nodes.filter(isNames), ...place.nodes.filter((node) => !isNames(node))].map(
    (node) =>
      isReplaced(node) ? { ...node, children: node.children.filter((child) => !isIndex(child)) } : node,
  );
  // Read as a map of single values, only the keys that would lose a dot or a bracket are kept whole.
  const whole = nodes.flatMap((node) =>
    isKey(node) && !isNames(node) ? withWholeKeys(node, Bindable.string) : [node],
  );
  const section = place.copy(place.shape, whole);
  const known = nodes.some(isKey) ? [] : childrenOf(guides).map(({ element }) => element.text);
  const samples =
    listSource && isVariable({ source: listSource })
      ? childrenOf(guides).filter(isIndex).slice(0, MOST_SAMPLES)
      : undefined;
  const isSection = parent.isInSection || (elements.length > 0 && childrenOf(guides).length > 0);

  const names = mapEntries(section, "element", [...new Set(known)]).map((entry): UntypedName => {
    const isItem = listSource !== undefined && /^\d+$/.test(entry.text);
    const element = elementOf(entry, isItem);
    const ranked = reader.merge(entry.nodes, []);
    const keys = entry.nodes.filter(isKey);
    return {
      place: new Place(section, entry.text, writtenElement(element), place.shape, ranked),
      elements: [...elements, element],
      listSource: childrenOf(ranked).some(isFirstItem) ? listSourceOf(ranked) : undefined,
      guides: (isItem && samples) || (keys.length > 0 ? keys : findChildren(guides, element)),
      isInSection: isSection || (isItem && guides.length > 0),
    };
  });
  const rankOf = (name: UntypedName): number => reader.rankOf((name.place.nodes[0] as SourceNode).source);
  return names.sort(
    (a, b) => (listSource && Number(a.place.key) - Number(b.place.key)) || rankOf(a) - rankOf(b),
  );
}

function elementOf({ text, nodes: [first] }: Entry, isItem: boolean): NameElement {
  const written =
    first && (isKey(first) || first.element.indexed) ? first.element : PropertyName.adapt(text).elements[0];
  return isItem || !written ? { text, uniform: text, indexed: true } : written;
}
