import { isNegation } from "@propbind/sources/internal";
import type { Place } from "../lookup/place.ts";
import { layersOf } from "../shape/layers.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** `--no-name` sets only a field or a map's existing entry, and only if it can be `false`. Otherwise it stays the key `no-name`. */
export function skipNegations(place: Place, shape: Shape): void {
  if (!place.nodes.some(({ property }) => isNegation(property))) return;
  const isField = !place.parent || concrete(place.parent.shape).kind === "object";
  const isKnown = isField || place.nodes.some((node) => node.property && !isNegation(node.property));
  const takesFalse = layersOf(shape).some(
    (layer) =>
      layer.kind === "scalar" &&
      (layer.converter.type === "boolean" || layer.converter.values?.some((value) => `${value}` === "false")),
  );
  if (!(isKnown && takesFalse))
    place.nodes = place.nodes.flatMap((node) =>
      !isNegation(node.property)
        ? [node]
        : node.children.length > 0
          ? [{ ...node, property: undefined }]
          : [],
    );
}
