import type { Shape } from "@propbind/binder";

/** A shape that says what a value is, unlike a union or a lazy one. */
export type Form = Exclude<Shape, { kind: "union" | "lazy" }>;

/** A shape and all that stand behind it: the options of a union, and what a lazy one gives. */
export function layersOf(shape: Shape, depth = 0): Shape[] {
  // A union that has itself as an option would never end.
  if (depth > 8) return [];
  const inner = shape.kind === "union" ? shape.options : shape.kind === "lazy" ? [shape.get()] : [];
  return [shape, ...inner.flatMap((one) => layersOf(one, depth + 1))];
}

export const isForm = (shape: Shape): shape is Form => shape.kind !== "union" && shape.kind !== "lazy";

/** The shapes that the member `key` of a value can have. */
export function memberShapes(shape: Shape, key: string): Shape[] {
  if (shape.kind === "list") return [shape.items?.[Number(key)] ?? shape.item ?? []].flat();
  if (shape.kind === "map") return [shape.value];
  if (shape.kind !== "object") return [];
  return [(Object.hasOwn(shape.fields, key) ? shape.fields[key] : shape.rest?.value) ?? []].flat();
}

/**
 * Equal for shapes that are alike down to their lazy parts. A recursive schema gives new shapes at
 * each level, so identity cannot tell that it has come round.
 */
export function signatureOf(shape: Shape): string {
  const of = (part: Shape | undefined): string => (part ? signatureOf(part) : "");
  switch (shape.kind) {
    case "scalar":
      return `${String(shape.converter.type)}(${shape.converter.values?.join() ?? ""})`;
    case "list":
      return `[${[...(shape.items ?? []), shape.item].map(of)}]`;
    case "map":
      return `<${of(shape.value)}>`;
    case "object":
      return `{${Object.entries(shape.fields).map(([key, field]) => `${key}:${of(field)}`)};${of(shape.rest)}}`;
    case "union":
      return `(${shape.options.map(of)})`;
    default:
      return shape.kind;
  }
}
