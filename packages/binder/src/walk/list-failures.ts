import { LIMITS } from "@propbind/problems";
import type { PropertySource, SourceNode, ValueNode } from "@propbind/sources";
import { traitsOf } from "@propbind/sources/internal";
import { firstValue, holds, labelOf } from "../session/nodes.ts";
import { FAILED, type Outcome, Place } from "../session/place.ts";
import type { ListShape } from "../shape/shape.ts";

/** The nodes of a list's items, by their index as written. */
export type Items = Map<string, SourceNode[]>;

/** Reports the items of the list's source that come after the first `count`, but do not follow them. */
export function failStrayItems(place: Place, source: PropertySource, items: Items, count: number): unknown {
  for (let index = 0; index < count; index++) items.delete(String(index));
  for (const nodes of items.values()) place.session.useAllBelow(nodes);
  const next = String(count);
  const [stray] = items.get(next) ?? [...items.values()][0] ?? [];
  const left = firstKeyBelow(place, stray as SourceNode);
  if ([...items.keys()].some((index) => Number(index) > LIMITS.listIndex)) return failTooLong(left);
  return left.fail({
    code: "unbound-elements",
    message: items.has(next)
      ? `is left unbound: nothing in item ${next} fits the items of ${place.name}`
      : `is left unbound: ${place.name} has no item ${next}, and indices must run from 0 without a gap`,
    hint: hintAtOtherSources(place, source),
    hideValue: true,
  });
}

function hintAtOtherSources({ nodes }: Place, source: PropertySource): string | undefined {
  const others = nodes.filter((node) => node.source !== source);
  if (others.length === 0) return undefined;
  // A secrets folder is two sources: all its files as keys, and some of them again as variables.
  const isSameFolder = (node: SourceNode): boolean | undefined => {
    const file = firstValue([node]);
    return file && traitsOf(node.source).isMounted && holds(source, file.property);
  };
  return others.every(isSameFolder)
    ? "Name the files of a list in one way: all as keys, or all as variables."
    : "A list is replaced whole, never patched: give all of its items in one source.";
}

/** Reports the first item that a tuple has no room for. */
export function failExtraItem(
  list: Place,
  { items = [] }: ListShape,
  index: number,
  nodes: readonly SourceNode[],
): unknown {
  list.session.useAllBelow(nodes);
  if (index > items.length) return FAILED;
  const place = list.property ? list : firstKeyBelow(list, nodes[0] as SourceNode);
  const message = `${list.name} takes at most ${items.length} items`;
  return place.fail({ code: "validation", message, hideValue: true });
}

/** The place of the first key at or below a node. */
function firstKeyBelow(parent: Place, node: SourceNode, label = `[${node.element.text}]`): Place {
  const place = new Place(parent, undefined, label, { kind: "any" }, [node]);
  const [child] = node.children;
  return node.property || !child
    ? place.take(node as ValueNode)
    : firstKeyBelow(place, child, labelOf(child));
}

export function failTooLong(place: Place): Outcome {
  const message = `goes past the highest list index, ${LIMITS.listIndex}`;
  return place.fail({ code: "limit", message, hideValue: true });
}
