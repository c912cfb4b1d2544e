import { layersOf, type Shape } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { joinName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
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
  const facts = factsOf(name, declarations, parent?.shapes ?? []);
  const outline: Outline = { name, label, shapes, fields: [], ...facts };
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
  const parts = [...outline.fields, outline.item, outline.entry];
  return [outline, ...parts.flatMap((part) => (part ? flatten(part) : []))];
}

/** A shape that says what a value is, unlike a union or a lazy one. */
export type ConcreteShape = Exclude<Shape, { kind: "union" | "lazy" }>;

const isConcrete = (shape: Shape): shape is ConcreteShape => shape.kind !== "union" && shape.kind !== "lazy";

/**
 * Equal for shapes that are alike down to their lazy parts. A recursive schema gives new shapes at
 * each level, so identity cannot tell that it has come round.
 */
function signatureOf(shape: Shape): string {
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

/** A type as metadata and the reference give it: `integer`, `list<string>`, `map<string, object>`. */
export function typeName(outline: Outline): string {
  const nameOf = (shape: ConcreteShape): string => {
    if (shape.kind === "scalar") return converterName(shape.converter.type);
    if (shape.kind === "any" || shape.kind === "object") return shape.kind;
    const member = shape.kind === "list" ? outline.item : outline.entry;
    const inner = member ? typeName(member) : "any";
    if (shape.kind === "list") return `${shape.as ? "set" : "list"}<${inner}>`;
    return `map<${converterName(shape.key?.type ?? "string")}, ${inner}>`;
  };
  return [...new Set(outline.shapes.map(nameOf))].join(" | ");
}

const converterName = (type: string | { name: string }): string =>
  typeof type === "string" ? type : type.name;
