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
  /** What its value can be. None is a union or lazy: those are opened. */
  readonly shapes: readonly Shape[];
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
  return build("", definitions.map(rootDeclaration), [], 0);
}

function build(
  label: string,
  declarations: readonly Declaration[],
  ancestors: readonly Outline[],
  lazyLevels: number,
): Outline {
  const parent = ancestors.at(-1);
  const name = joinName(parent?.name ?? "", label);
  const layers = declarations.flatMap(({ shape }) => layersOf(shape));
  const isLazy = layers.some(({ kind }) => kind === "lazy");
  const isTooDeep = isLazy && lazyLevels >= MOST_LAZY_LEVELS;
  const opened = layers.filter(({ kind }) => kind !== "union" && kind !== "lazy");
  const shapes: Shape[] = isTooDeep ? [{ kind: "any" }] : opened;
  const outline: Outline = { name, label, shapes, fields: [], ...factsOf(name, declarations, parent) };
  const repeats = isLazy ? ancestors.findLast((other) => isAlike(other.shapes, shapes)) : undefined;
  if (repeats || isTooDeep) return { ...outline, repeats };

  const below = (childLabel: string, own: readonly Declaration[]): Outline =>
    build(childLabel, own, [...ancestors, outline], lazyLevels + Number(isLazy));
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
export function typeName({ shapes, item, entry }: Outline): string {
  const inner = (member: Outline | undefined): string => (member ? typeName(member) : "any");
  const names = shapes.map((shape) => {
    if (shape.kind === "list") return `${shape.as ? "set" : "list"}<${inner(item)}>`;
    if (shape.kind === "map") return `map<${converterName(shape.key?.type ?? "string")}, ${inner(entry)}>`;
    return shape.kind === "scalar" ? converterName(shape.converter.type) : shape.kind;
  });
  return [...new Set(names)].join(" | ");
}

const converterName = (type: string | { name: string }): string =>
  typeof type === "string" ? type : type.name;
