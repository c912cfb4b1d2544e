import { joinName, type NameElement, PropertyName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import {
  findChildren,
  indexSource,
  isControlKey,
  type Property,
  type PropertySource,
  propertySource,
  rankValues,
  type SourceNode,
} from "@propbind/sources";
import { isVariable, traitsOf } from "@propbind/sources/internal";
import { type Entry, isListIndex, mapEntries } from "../../select/map-entries.ts";
import { withWholeKeys } from "../../select/written-keys.ts";
import { isIndex, labelOf, listSourceOf, walk } from "../../session/nodes.ts";
import { Place } from "../../session/place.ts";
import type { Session } from "../../session/session.ts";
import { Bindable } from "../../shape/bindable.ts";
import { memberOf } from "../../shape/parts.ts";
import { type NameRecord, PlaceRecord } from "./name-record.ts";

/** A name that a source sets, and whose value is in effect. */
export interface EffectiveKey {
  /** As the highest file spells them. They are not masked. */
  readonly elements: readonly NameElement[];
  /** The same, with any piece of a secret masked. */
  readonly shownElements: readonly NameElement[];
  readonly record: NameRecord;
  /** No file or target has the name, so each word of a variable was taken for an element. */
  readonly isGuessed: boolean;
}

/**
 * Lists what the targets took, and what the sources have besides. The names of the targets, and the
 * prefix, join the sources as one more that has no values, so that both come out as one tree.
 */
export function effectiveKeys(session: Session, prefix: string): EffectiveKey[] {
  const path = PropertyName.adapt(prefix);
  const { taken, used } = outcomeOf(session, path);
  const names = propertySource("", [
    ...taken.keys(),
    ...(prefix ? [nameOnly(`${asFilesSpell(session.reader.roots, prefix).name}.*`)] : []),
  ]);
  const asked = path.elements;

  function keysAt(name: UntypedName): EffectiveKey[] {
    const { place, elements, guides, listSource } = name;
    const wanted = asked[elements.length - 1];
    if ((wanted && wanted.uniform !== elements.at(-1)?.uniform) || isControlKey(place.name)) return [];
    const winner = rankValues(place.nodes, place).find(
      ({ source, property }) => source !== names && !used.has(property) && source === (listSource ?? source),
    );
    const isOwn = winner && (isTheApplications(name) || elements.length === asked.length);
    const below = namesBelow(name, isOwn === true).flatMap(keysAt);
    // `a: {}` in one file takes nothing from the keys below `a` in another.
    const untyped = isOwn && !(winner.property.empty && below.length > 0) ? place.take(winner) : undefined;
    const own = place.nodes.flatMap(({ property }) => (property && taken.get(property)) || [])[0] ?? untyped;
    if (!own || elements.length < asked.length) return below;
    const shown = new PlaceRecord(place).name;
    const shownElements = shown === place.name ? elements : PropertyName.adapt(shown).elements;
    const record = new PlaceRecord(own);
    return [{ elements, shownElements, record, isGuessed: guides.length === 0 }, ...below];
  }

  return keysAt(rootName(session, indexSource(names)));
}

const nameOnly = (key: string): Property => ({ key, value: "", origin: { resource: "" } });

/**
 * The places that the targets read from one text, each by its name, and all properties that the targets account for.
 * A list that is one text counts as one place, unless an item of it is asked for.
 */
function outcomeOf(
  session: Session,
  asked: PropertyName,
): { taken: Map<Property, Place>; used: Set<Property> } {
  const taken = new Map<Property, Place>();
  const used = new Set(session.used);
  function visit(place: Place, parentName: string, parentNodes: readonly SourceNode[]): void {
    const label = typeof place.label === "number" ? `[${place.label}]` : place.label;
    const { name: spelled, nodes } = asFilesSpell(parentNodes, label);
    // A map's key is spelled as the bind has decided.
    const declared = place.parent && memberOf(place.parent.shape, String(place.key));
    const name = joinName(parentName, declared?.isField === false ? label : spelled);
    // A union that took a text or a list has passed over the keys for its other options.
    if (declared?.shape.kind === "union" && (place.winner || place.shape.kind === "list"))
      for (const node of place.nodes) walk(node, ({ property }) => property && used.add(property));
    const isGivenUp = place.isFailed && place.value === undefined && place.shape.kind !== "object";
    const isItemAsked = place.children && PropertyName.adapt(name).isAncestorOf(asked);
    if (place.winner && !isItemAsked) taken.set(nameOnly(name), place);
    // A list with a gap has no items to show, so its keys are listed as they are written.
    else if (isGivenUp)
      for (const node of place.nodes) walk(node, ({ property }) => property && used.delete(property));
    else for (const child of place.children ?? []) visit(child, name, nodes);
  }
  for (const root of session.roots) visit(root, "", session.reader.roots);
  return { taken, used };
}

/** A name below some nodes in the spelling of the highest file that has it, and the nodes that it leads to. */
function asFilesSpell(
  parents: readonly SourceNode[],
  label: string,
): { name: string; nodes: readonly SourceNode[] } {
  let name = "";
  let nodes: readonly SourceNode[] = parents.filter((node) => !isVariable(node));
  for (const element of PropertyName.adapt(label).elements) {
    nodes = findChildren(nodes, element);
    name = joinName(name, nodes[0] ? labelOf(nodes[0]) : writtenElement(element));
  }
  return { name, nodes };
}

const isKey = (node: SourceNode): boolean => !isVariable(node);
const isFirstItem = (node: SourceNode): boolean => isListIndex(node) && node.element.text === "0";
const childrenOf = (nodes: readonly SourceNode[]): SourceNode[] => nodes.flatMap(({ children }) => children);

/** So many items of a list are enough to show how the fields of the others are spelled. */
const MOST_SAMPLES = 100;

/** A name in sources that are read without a shape: as a list where it has an item 0, and else as a map. */
interface UntypedName {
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
function rootName(session: Session, names: SourceNode): UntypedName {
  const place = new Place(session, undefined, "", { kind: "any" }, [...session.reader.roots, names]);
  return { place, elements: [], guides: place.nodes.filter(isKey), isInSection: false };
}

/** Most variables are the machine's. One counts if it is in a `.env` file, has the prefix, or lies at or near a key. */
function isTheApplications({ place, guides, isInSection }: UntypedName): boolean {
  const isOwn = ({ source, property }: SourceNode): unknown =>
    property && (source.prefix || !traitsOf(source).isProcess || traitsOf(source).isDeclared);
  const isNearKey =
    isInSection || guides.some(({ property }) => property) || childrenOf(guides).some(isListIndex);
  return isNearKey || place.nodes.some(isOwn);
}

/** The names one level down, highest source first. A list that `hasText` has no items. */
function namesBelow(parent: UntypedName, hasText: boolean): UntypedName[] {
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
