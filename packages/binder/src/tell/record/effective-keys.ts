import { joinName, type NameElement, PropertyName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import {
  findChildren,
  indexSource,
  isControlKey,
  type Property,
  propertySource,
  rankValues,
  type SourceNode,
} from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { labelOf, walk } from "../../session/nodes.ts";
import type { Place } from "../../session/place.ts";
import type { Session } from "../../session/session.ts";
import { memberOf } from "../../shape/layers.ts";
import { type NameRecord, PlaceRecord } from "./name-record.ts";
import { isTheApplications, namesBelow, rootName, type UntypedName } from "./untyped-name.ts";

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
  const { taken, used } = outcomeOf(session);
  const names = propertySource("", [
    ...taken.keys(),
    ...(prefix ? [nameOnly(`${asFilesSpell(session.reader.roots, prefix).name}.*`)] : []),
  ]);
  const asked = PropertyName.adapt(prefix).elements;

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

/** The places that the targets read from one text, each by its name, and all properties that the targets account for. */
function outcomeOf(session: Session): { taken: Map<Property, Place>; used: Set<Property> } {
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
    if (place.winner) taken.set(nameOnly(name), place);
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
