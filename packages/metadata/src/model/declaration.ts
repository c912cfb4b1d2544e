import { layersOf, membersOf, type Shape } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { type NameElement, PropertyName, toKebabCase } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import { configError } from "@propbind/problems/internal";
import { type Samples, samplesOf } from "./default-value.ts";

/** What one definition declares for a name. Unions and overlapping prefixes give a name several. */
export interface Declaration {
  readonly shape: Shape;
  /** Its own default, or the part that it has of the default of a section around it. */
  readonly fallback: Samples | undefined;
  readonly isSensitive: boolean;
  /** False inside an optional section or a union, where a required field may still be absent. */
  readonly isAlwaysPresent: boolean;
  /** Whether unknown keys are errors. Unset for the sections above a prefix. */
  readonly refusesUnknown: boolean | undefined;
}

const targets = new WeakMap<Shape, ConfigDefinition>();

/** A definition as a declaration of the empty name: its target, wrapped in an object for each element of its prefix. */
export function rootDeclaration(definition: ConfigDefinition): Declaration {
  const target: Shape = { ...definition.target };
  targets.set(target, definition);
  const shape = nest(PropertyName.adapt(definition.prefix).elements, target);
  const outer = { fallback: undefined, isSensitive: false, isAlwaysPresent: true, refusesUnknown: undefined };
  return declare(shape, outer);
}

/** Whether a declaration is the target of a definition. */
export const isTarget = ({ shape }: Declaration): boolean => targets.has(shape);

/** The declarations for the fields of a declaration, each with its element of the name. */
export function fieldDeclarations(declaration: Declaration): [element: NameElement, field: Declaration][] {
  const { shape, fallback } = declaration;
  const objects = layersOf(shape).filter((layer) => layer.kind === "object");
  const members = (fallback ?? []).map((sample) => new Map(membersOf(sample)));
  // A load makes an unset target from nothing, unless its validator lets it be absent.
  const isMade = shape.required || (isTarget(declaration) && !shape.validate);
  const exists = fallback ? fallback[0] !== null : isMade;
  const isAlwaysPresent =
    declaration.isAlwaysPresent &&
    exists === true &&
    layersOf(shape).every(({ kind, preprocess }) => kind !== "union" && !preprocess);
  return objects.flatMap(({ fields }) =>
    Object.entries(fields).flatMap(([key, field]): [NameElement, Declaration][] => {
      const [first, ...rest] = PropertyName.adapt(toKebabCase(key) || key).elements;
      const shares = members.map((one) => (one.has(key) ? inSection(rest, one.get(key)) : undefined));
      const inherited = shares[0] === undefined ? undefined : shares;
      return first
        ? [[first, declare(nest(rest, field), { ...declaration, fallback: inherited, isAlwaysPresent })]]
        : [];
    }),
  );
}

/** The declarations for the items of a list, or for the values of a map. */
export function memberDeclarations(declaration: Declaration, kind: "list" | "map"): Declaration[] {
  return layersOf(declaration.shape)
    .flatMap((layer) => {
      if (kind === "list") return layer.kind === "list" ? [...(layer.items ?? []), layer.item] : [];
      return layer.kind === "map" ? [layer.value] : layer.kind === "object" ? [layer.rest?.value] : [];
    })
    .flatMap((shape) =>
      shape ? [declare(shape, { ...declaration, fallback: undefined, isAlwaysPresent: false })] : [],
    );
}

function declare(shape: Shape, outer: Omit<Declaration, "shape">): Declaration {
  const definition = targets.get(shape);
  return {
    shape,
    fallback: outer.fallback ?? samplesOf(shape),
    isSensitive: outer.isSensitive || layersOf(shape).some(({ sensitive }) => sensitive),
    isAlwaysPresent: outer.isAlwaysPresent,
    refusesUnknown: definition ? definition.unknownKeys === "error" : outer.refusesUnknown,
  };
}

function nest(elements: readonly NameElement[], shape: Shape): Shape {
  return elements.reduceRight<Shape>(
    (inner, element) => ({ kind: "object", required: true, fields: { [writtenElement(element)]: inner } }),
    shape,
  );
}

function inSection(elements: readonly NameElement[], value: unknown): unknown {
  return elements.reduceRight((inner, element) => ({ [writtenElement(element)]: inner }), value);
}

/** The definitions among an object's members, each once. Unlike a load, it takes any object that has their form. */
export function definitionsOf(members: object): ConfigDefinition[] {
  const definitions = Object.values(members ?? {}).filter(
    (member: Partial<ConfigDefinition> | undefined) =>
      typeof member?.prefix === "string" && typeof member.target?.kind === "string",
  );
  if (definitions.length > 0) return [...new Set(definitions)];
  const hint = "Pass an object of definitions, such as { mail }, or a module that exports some.";
  throw configError("schema", "there is no definition to describe", { hint });
}
