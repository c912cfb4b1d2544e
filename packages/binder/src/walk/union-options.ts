import type { Property, SourceNode } from "@propbind/sources";
import { canRead, isOpen } from "../select/forms.ts";
import { jsonIn } from "../select/json-members.ts";
import { keepsTypes } from "../select/read-text.ts";
import { isIndex, isShared, isWrittenList, isZero } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { layersOf, makes } from "../shape/parts.ts";
import { concrete, type Shape, type UnionShape } from "../shape/shape.ts";

/** The options that can read what the highest source has: text, indexed keys, or named keys, also as JSON. */
export function optionsByForm(place: Place, union: UnionShape): readonly Shape[] {
  const { options } = union;
  for (const node of place.nodes) {
    const fitting = optionsFor(place, node, options);
    if (fitting.length > 0) {
      // Keys that a lower file wrote for another option are shadowed, and no typos.
      const isForOther = (lower: SourceNode): boolean =>
        lower.source !== node.source && !isShared(lower) && !fitting.some((option) => canRead(option, lower));
      const shadowed = place.nodes.filter(isForOther);
      place.session.useAllBelow(shadowed);
      // A map would take the items of a shadowed list for keys.
      const lists = shadowed.filter((one) => isWrittenList(one) && canRead(union, one));
      if (lists.length > 0 && fitting.flatMap(layersOf).some(isOpen))
        place.nodes = place.nodes.filter((one) => !lists.includes(one));
      return fitting;
    }
    // A variable that no option can read is for another field, as `TLS_MODE` is beside a field `tls`.
    if (node.property || !isShared(node)) break;
  }
  return options;
}

function optionsFor(place: Place, node: SourceNode, options: readonly Shape[]): readonly Shape[] {
  const readersOf = (form: SourceNode): Shape[] => options.filter((option) => canRead(option, form));
  const readersAs = (empty: "list" | "map"): Shape[] =>
    readersOf({ ...node, property: { ...(node.property as Property), empty } });
  // Numbers are indices if any source has an item 0 here: `HOSTS_1` alone is then a mistake to report, and no key.
  const isNumbered = !node.property && node.children.every(isIndex);
  const lists =
    isNumbered && place.nodes.some(({ children }) => children.some(isZero)) ? readersAs("list") : [];
  if (lists.length > 0) return lists;
  const fitting = readersOf(node);
  const ofKeys = jsonIn(place.reader, node, "{") ? readersAs("map") : [];
  // A list would split the JSON object at its commas.
  if (ofKeys.length > 0)
    return options.filter(
      (option) =>
        ofKeys.includes(option) ||
        (fitting.includes(option) && (concrete(option).kind !== "list" || option.preprocess)),
    );
  const type = node.property?.type;
  if (!type) return fitting;
  // The option of the written type moves to the front where types are kept. Elsewhere it only passes a boolean:
  // `trustProxy: 1` is the number that the file wrote, though the text `1` is also a boolean.
  const start = keepsTypes(place, node) ? 0 : fitting.findIndex((one) => makes(one, "boolean"));
  if (start < 0) return fitting;
  const byType = (a: Shape, b: Shape): number => Number(makes(b, type)) - Number(makes(a, type));
  return [...fitting.slice(0, start), ...fitting.slice(start).sort(byType)];
}
