import { rememberedFor } from "@propbind/sources/internal";
import { concrete, type Shape } from "./shape.ts";

/** The variables that a field names as its own, also on an option of its union or behind a lazy shape. */
export const envNamesOf = (shape: Shape): readonly string[] =>
  shape.env || shape.kind === "union" || shape.kind === "lazy" ? findEnvNames(shape) : [];

const findEnvNames = rememberedFor((shape: Shape) => [
  ...new Set(layersOf(shape).flatMap(({ env = [] }) => env)),
]);

/** A shape and those that a value of it can turn out to have: the options of a union, what a lazy one gives, and the text for a preprocess. */
export function layersOf(shape: Shape): readonly Shape[] {
  return shape.kind === "union" || shape.kind === "lazy" || shape.preprocess ? findLayers(shape) : [shape];
}

/** Remembered, since each item of a list asks about the same union, which may have thousands of options. */
const findLayers = rememberedFor((shape: Shape): readonly Shape[] => {
  const layers = new Set<Shape>([shape]);
  for (const layer of layers) {
    if (layer.preprocess && layer.kind !== "scalar") layers.add(layer.preprocess.text);
    if (layer.kind === "union") for (const option of layer.options) layers.add(option);
    // A lazy union that makes itself anew as one of its options would never end.
    else if (layer.kind === "lazy" && layers.size < 1000) layers.add(layer.get());
  }
  return [...layers];
});

/** The shape of the member `key` in a value of a shape, and whether that member is a field. */
export function memberOf(shape: Shape, key: string): { readonly shape: Shape; readonly isField: boolean } {
  const options: Shape[] = [];
  let isField = false;
  for (const layer of layersOf(shape)) {
    const field = layer.kind === "object" && Object.hasOwn(layer.fields, key) ? layer.fields[key] : undefined;
    const member = field ?? otherMember(layer, key);
    if (member && !options.includes(member)) options.push(member);
    isField ||= field !== undefined;
  }
  return {
    shape: options.length > 1 ? { kind: "union", options } : (options[0] ?? { kind: "any" }),
    isField,
  };
}

function otherMember(shape: Shape, key: string): Shape | undefined {
  if (shape.kind === "list") return shape.items?.[Number(key)] ?? shape.item;
  return shape.kind === "map" ? shape.value : shape.kind === "object" ? shape.rest?.value : undefined;
}

/** Whether an option is a single value that can be of a type. */
export function makes(option: Shape, type: "boolean" | "number" | "string"): boolean {
  const shape = concrete(option);
  if (shape.kind !== "scalar") return false;
  const { type: name, values = [] } = shape.converter;
  return (
    name === type ||
    (type === "number" && name === "integer") ||
    (type !== "string" && values.some((value) => typeof value === type))
  );
}
