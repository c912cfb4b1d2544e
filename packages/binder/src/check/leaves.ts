import { lettersOf } from "@propbind/names/internal";
import type { SourceNode } from "@propbind/sources";
import { Place } from "../session/place.ts";
import { fieldsOf } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** A field, with the letters of its name below the object where the search started. */
export interface Leaf {
  readonly letters: string;
  readonly place: Place;
  /** The variable of `field({ env })`, if the letters are its. */
  readonly variable?: string;
}

/** A lazy shape is opened only where it is set, since a recursive one has no end. */
const shapeOf = ({ shape, children }: Place): Shape =>
  shape.kind === "lazy" && children ? concrete(shape) : shape;

/** A place, its fields and those of the objects inside it, whether they are set or not. */
export function fieldsFrom(place: Place, start: string): Leaf[] {
  const shape = shapeOf(place);
  if (shape.kind !== "object") return [{ letters: start, place }];
  const set = new Map(place.children?.map((child) => [child.key, child]));
  const fields = fieldsOf(shape).flatMap(({ key, label, shape: field }) =>
    fieldsFrom(set.get(key) ?? new Place(place, key, label, field, []), start + lettersOf(label)),
  );
  return [{ letters: start, place }, ...fields];
}

/** Those of them that take one text. */
export const leavesOf = (outer: Place, start: string): Leaf[] =>
  fieldsFrom(outer, start).filter(({ place }) => !["object", "map"].includes(shapeOf(place).kind));

/** Whether a source of at least the rank of `node` has set a place, so that the node would not have set it anyway. */
export const isSetAbove = ({ reader, winner }: Place, node: SourceNode): boolean =>
  winner !== undefined && !reader.outranks(node, winner);

/** The fields of all targets, with the letters of their whole names. */
export const allLeaves = (roots: readonly Place[]): Leaf[] =>
  roots.flatMap((root) => leavesOf(root, lettersOf(root.name)));
