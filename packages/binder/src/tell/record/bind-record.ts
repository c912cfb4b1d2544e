import { PropertyName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import { findChildren, rankValues } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { fieldsFrom } from "../../check/leaves.ts";
import { ownNames } from "../../select/own-variables.ts";
import { Place } from "../../session/place.ts";
import type { Session } from "../../session/session.ts";
import { envNamesOf, layersOf } from "../../shape/parts.ts";
import { type EffectiveKey, effectiveKeys } from "./effective-keys.ts";
import { type NameRecord, PlaceRecord } from "./name-record.ts";
import type { Explanation } from "./value-record.ts";

/** What a bind did, whether or not it succeeded. */
export interface BindRecord {
  /** One tree for each target, in order. */
  readonly targets: readonly NameRecord[];
  /** The keys in effect at and below a prefix: those that the targets took, and those that they have no place for. */
  keys(prefix: string): EffectiveKey[];
  /** All that the sources have for a name in any spelling, whatever the targets made of it. */
  at(name: string): NameRecord;
  /** @internal Each single value of the targets, whether it was set or took its default, in their order. */
  values(): NameRecord[];
  /** @internal The own variables of the field of a name, of the sections around it, and of the fields within it. */
  variablesOf(name: string): Readonly<Record<"own" | "around" | "within", readonly string[]>>;
  /** @internal The name of the field that has a variable as its own. */
  fieldOf(variable: string): string | undefined;
}

const namedFields = rememberedFor(({ roots }: Session) =>
  roots
    .flatMap((root) => fieldsFrom(root, ""))
    .flatMap(({ place }) => {
      const { name, shape } = place;
      // The key of a top-level section would take JSON too, but nobody has chosen it as a variable.
      const isSection = layersOf(shape).some(({ kind }) => kind === "object");
      const variables = isSection ? envNamesOf(shape) : ownNames(place);
      return variables.length > 0 ? { name, path: PropertyName.adapt(name), variables } : [];
    }),
);

export function bindRecord(session: Session): BindRecord {
  const targets = session.roots.map((place) => new PlaceRecord(place));
  return {
    targets,
    keys: (prefix) => effectiveKeys(session, prefix),
    at: (name) => recordAt(session, name),
    values: () => singleValues(targets),
    variablesOf(name) {
      const wanted = PropertyName.adapt(name);
      const where = (fits: (path: PropertyName) => boolean): string[] => [
        ...new Set(namedFields(session).flatMap(({ path, variables }) => (fits(path) ? variables : []))),
      ];
      return {
        own: where((path) => path.equals(wanted)),
        around: where((path) => path.isAncestorOf(wanted)),
        within: where((path) => wanted.isAncestorOf(path)),
      };
    },
    fieldOf: (variable) => namedFields(session).find(({ variables }) => variables.includes(variable))?.name,
  };
}

function singleValues(targets: readonly NameRecord[]): NameRecord[] {
  const byName = new Map<string, NameRecord>();
  function visit(record: NameRecord): void {
    const children = record.winner?.text.trim() ? [] : record.children;
    if (children.length > 0) children.forEach(visit);
    // Of two targets that share a name, one may know that it is a secret.
    else if (record.value !== undefined && (!byName.has(record.name) || record.isSecret))
      byName.set(record.name, record);
  }
  targets.forEach(visit);
  return [...byName.values()];
}

export function explain(session: Session, name: string): Explanation {
  const record = recordAt(session, name);
  const { winner, shadowed } = record;
  return {
    name: record.name === record.place.name ? name : record.name,
    ...(winner && { winner: winner.shown }),
    shadowed: shadowed.map(({ shown }) => shown),
  };
}

function recordAt(session: Session, name: string): PlaceRecord {
  const adapted = PropertyName.adapt(name);
  let place = new Place(session, undefined, "", { kind: "any" }, session.reader.roots);
  for (const element of adapted.elements) {
    const label = writtenElement(element);
    place = new Place(place, element.text, label, place.shape, findChildren(place.nodes, element));
  }
  place.nodes = session.reader.merge(place.nodes, session.reader.variablesOfKey(name));
  const [winner] = rankValues(place.nodes, adapted);
  return new PlaceRecord(winner ? place.take(winner) : place);
}
