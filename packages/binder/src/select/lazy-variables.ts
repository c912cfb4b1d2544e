import { rememberedFor } from "@propbind/sources/internal";
import type { Place } from "../session/place.ts";
import { partsOf } from "../shape/fields.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** A recursive schema may make new shapes at each level, so only this many lazy ones are opened. */
const MOST_LAZY_LEVELS = 3;

const variablesBehind = rememberedFor((lazy: Shape) => [...new Set(variablesWithin(lazy, MOST_LAZY_LEVELS))]);

/** The own variables of a shape and of the fields inside it. */
function variablesWithin(shape: Shape, lazyLevels: number): string[] {
  const behind = shape.kind === "lazy" && lazyLevels > 0 ? variablesWithin(shape.get(), lazyLevels - 1) : [];
  const parts = shape.kind === "object" || shape.kind === "union" ? partsOf(shape) : [];
  return [shape.env ?? [], behind, ...parts.map((part) => variablesWithin(part, lazyLevels))].flat();
}

/**
 * Whether a variable sets a field behind a lazy shape that no key leads to. One that a section around it has as well
 * does not count, or a recursive schema would be opened without end.
 */
export function isSetBehind(place: Place, lazy: Shape): boolean {
  const isTakenAbove = (name: string): boolean | undefined =>
    place.parent?.isWithin((outer) => variablesWithin(concrete(outer), 0).includes(name));
  const isSet = (name: string): boolean => place.reader.variables(name).length > 0 && !isTakenAbove(name);
  const depth = (at: Place | undefined): number =>
    at?.nodes.length === 0 ? Number(at.shape.kind === "lazy") + depth(at.parent) : 0;
  return variablesBehind(lazy).some(isSet) && depth(place) <= MOST_LAZY_LEVELS;
}
