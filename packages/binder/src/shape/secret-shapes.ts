import { isSensitiveName } from "@propbind/problems";
import { rememberedFor } from "@propbind/sources/internal";
import { partsOf } from "./parts.ts";
import type { Shape } from "./shape.ts";

/** A recursive schema may make new shapes at each level, so only this many lazy ones are opened. */
const MOST_LAZY_LEVELS = 4;

/** Whether a shape says that its value is a secret, or names a variable that does. */
export const isSecretShape = (shape: Shape): boolean =>
  shape.sensitive === true || [shape.env ?? []].flat().some(isSensitiveName);

/** A shape and all inside it, each with whether it is a secret: by itself, its field's name or its section. */
export function shapesIn(root: Shape): Map<Shape, boolean> {
  const found = new Map<Shape, boolean>();
  function visit(shape: Shape, isInSecret: boolean, lazyLevels: number): void {
    const isSecret = isInSecret || isSecretShape(shape);
    if (found.get(shape) === true || found.get(shape) === isSecret) return;
    found.set(shape, isSecret);
    for (const [key, field] of Object.entries(shape.kind === "object" ? shape.fields : {}))
      if (isSensitiveName(key)) visit(field, true, lazyLevels);
    for (const part of partsOf(shape)) visit(part, isSecret, lazyLevels);
    if (shape.kind === "lazy" && lazyLevels < MOST_LAZY_LEVELS) visit(shape.get(), isSecret, lazyLevels + 1);
  }
  visit(root, false, 0);
  return found;
}

/** Whether a shape or any inside it is a secret. One text that is written for all of it is then a secret too. */
export const hasSecretPart = rememberedFor((shape: Shape) => [...shapesIn(shape).values()].includes(true));
