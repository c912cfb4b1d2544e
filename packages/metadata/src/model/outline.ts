import { layersOf, type Shape } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { joinName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import { type ConcreteShape, isConcrete, signatureOf } from "./concrete-shape.ts";
import { type Declaration, fieldDeclarations, memberDeclarations, rootDeclaration } from "./declaration.ts";
import { type Facts, factsOf } from "./facts.ts";

/** Lazy shapes inside one another that are opened, if they never repeat. */
const MOST_LAZY_LEVELS = 8;

/** All that the definitions say about one name, and the names below it. Every generator reads this tree. */
export interface Outline extends Facts {
  readonly name: string;
  /** Its last element. */
  readonly label: string;
  /** What its value can be. */
  readonly shapes: readonly ConcreteShape[];
  readonly fields: Outline[];
  /** The items, if it can be a list. */
  item?: Outline;
  /** The values under keys that are no field. */
  entry?: Outline;
  /** The name further up that has the same shape. Nothing below this one is listed. */
  repeats?: Outline;
}

/** One tree for all definitions, from the empty name down. */
export function outlineOf(definitions: readonly ConfigDefinition[]): Outline {
  return build(undefined, "", definitions.map(rootDeclaration), [], 0);
}

function build(
  parent: Outline | undefined,
  label: string,
  declarations: readonly Declaration[],
  ancestors: readonly Outline[],
  lazyLevels: number,
): Outline {
  const name = joinName(parent?.name ?? "", label);
  const layers = declarations.flatMap(({ shape }) => layersOf(shape));
  const isLazy = layers.some(({ kind }) => kind === "lazy");
  const isTooDeep = isLazy && lazyLevels >= MOST_LAZY_LEVELS;
  const shapes = isTooDeep ? [{ kind: "any" } as const] : layers.filter(isConcrete);
  const outline: Outline = {
    name,
    label,
    shapes,
    fields: [],
    ...factsOf(name, declarations, parent?.shapes ?? []),
  };
  const repeats = isLazy ? ancestors.findLast((other) => isAlike(other.shapes, shapes)) : undefined;
  if (repeats || isTooDeep) return { ...outline, repeats };

  const below = (childLabel: string, own: readonly Declaration[]): Outline =>
    build(outline, childLabel, own, [...ancestors, outline], lazyLevels + Number(isLazy));
  const fields = new Map<string, { label: string; declarations: Declaration[] }>();
  for (const [element, declaration] of declarations.flatMap(fieldDeclarations)) {
    const field = fields.get(element.uniform) ?? { label: writtenElement(element), declarations: [] };
    field.declarations.push(declaration);
    fields.set(element.uniform, field);
  }
  for (const field of fields.values()) outline.fields.push(below(field.label, field.declarations));
  const items = declarations.flatMap((declaration) => memberDeclarations(declaration, "list"));
  const entries = declarations.flatMap((declaration) => memberDeclarations(declaration, "map"));
  if (items.length > 0) outline.item = below("[*]", items);
  if (entries.length > 0) outline.entry = below("*", entries);
  return outline;
}

function isAlike(a: readonly Shape[], b: readonly Shape[]): boolean {
  const distinct = (shapes: readonly Shape[]): string => [...new Set(shapes.map(signatureOf))].join("|");
  return distinct(a) === distinct(b);
}

/** An outline and all below it, each before its own parts. */
export function flatten(outline: Outline): Outline[] {
  return [
    outline,
    ...[...outline.fields, outline.item, outline.entry].flatMap((below) => (below ? flatten(below) : [])),
  ];
}
