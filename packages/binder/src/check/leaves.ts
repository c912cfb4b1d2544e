import { lettersOf } from "@propbind/names/internal";
import type { SourceNode } from "@propbind/sources";
import { Place } from "../session/place.ts";
import { fieldsOf } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** A field that takes one text, with the letters of its name below the object where the search started. */
export interface Leaf {
  readonly letters: string;
  readonly place: Place;
  /** The variable of `field({ env })`, if the letters are its. */
  readonly variable?: string;
}

/** The fields of an object and of the objects inside it, whether they are set or not. */
export function leavesOf(place: Place, start: string): Leaf[] {
  const shape: Shape = place.shape.kind === "lazy" && place.children ? concrete(place.shape) : place.shape;
  if (shape.kind !== "object") return shape.kind === "map" ? [] : [{ letters: start, place }];
  const set = new Map(place.children?.map((child) => [child.key, child]));
  return fieldsOf(shape).flatMap(({ key, label, shape: field }) =>
    leavesOf(set.get(key) ?? new Place(place, key, label, field, []), start + lettersOf(label)),
  );
}

/** Whether a source of at least the rank of `node` has set a place, so that the node would not have set it anyway. */
export const isSetAbove = ({ reader, winner }: Place, node: SourceNode): boolean =>
  winner !== undefined && !reader.outranks(node, winner);

/** The fields of all targets, with the letters of their whole names. */
export const allLeaves = (roots: readonly Place[]): Leaf[] =>
  roots.flatMap((root) => leavesOf(root, lettersOf(root.name)));
