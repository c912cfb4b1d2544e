import { closest, editsBetween, lettersOf, toleranceOf } from "@propbind/names/internal";
import { isSensitiveName } from "@propbind/problems";
import { type Property, type PropertySource, type SourceNode, variableSource } from "@propbind/sources";
import { isVariable, rememberedFor } from "@propbind/sources/internal";
import { isIndex } from "../../session/nodes.ts";
import type { Reader } from "../../session/reader.ts";
import type { Target } from "../../session/session.ts";
import { fieldNamed, fieldsOf, layersOf, nearestAmong } from "../../shape/parts.ts";
import { hasSecretPart, isSecretShape } from "../../shape/secret-shapes.ts";
import type { ObjectShape, Shape } from "../../shape/shape.ts";

/** The keys below a node that fit no field, but nearly spell a secret one: `pasword` holds the password all the same. */
export function misspeltSecrets(node: SourceNode, shape: ObjectShape, start = ""): SourceNode[] {
  const names = secretNamesOf(shape);
  if (names.length === 0) return [];
  return node.children.flatMap((child) => {
    const uniform = start + child.element.uniform;
    const isSlip =
      child.property &&
      !fieldNamed(shape, { uniform }) &&
      closest(uniform, names, (name) => name, toleranceOf(uniform));
    // A variable has an element for each word of a field's name.
    const longer = isVariable(child) ? misspeltSecrets(child, shape, uniform) : [];
    return isSlip ? [child, ...longer] : longer;
  });
}

const unknownKeys = ({ children }: SourceNode, shape: Shape): SourceNode[] =>
  children.filter(({ element }) => !fieldNamed(shape, element));

/** The keys below a node that nearly spell a section, a list or a map with a secret in it, each with that shape. */
export function misspeltSections(node: SourceNode, shape: ObjectShape): [SourceNode, Shape][] {
  const unknown = unknownKeys(node, shape);
  if (unknown.length === 0 || !hasSecretPart(shape)) return [];
  const sections = fieldsOf(shape).filter(
    (field) => field.shape.kind !== "scalar" && hasSecretPart(field.shape),
  );
  return unknown.flatMap((child): [SourceNode, Shape][] => {
    const meant = nearestAmong(sections, child.element.uniform);
    return meant ? [[child, meant.shape]] : [];
  });
}

/** The keys below a list with a secret in it, and the items below such an object: a dash is missing or too many. */
export function misplacedSecrets(node: SourceNode, shape: Shape): SourceNode[] {
  if (isVariable(node) || (shape.kind !== "list" && shape.kind !== "object")) return [];
  const misplaced = unknownKeys(node, shape).filter((child) => isIndex(child) !== (shape.kind === "list"));
  return misplaced.length > 0 && hasSecretPart(shape) ? misplaced : [];
}

/** The names of an object's secret fields, and of those in its sections, since a key may be indented too little. */
const secretNamesOf: (shape: ObjectShape) => readonly string[] = rememberedFor((shape) =>
  fieldsOf(shape).flatMap(({ key, elements, shape: field }) => {
    if (isSensitiveName(key) || layersOf(field).some(isSecretShape))
      return elements.map(({ uniform }) => uniform).join("");
    return field.kind === "object" ? secretNamesOf(field) : [];
  }),
);

/** Those of a file's top-level keys that are no field, but have the name of a secret below some prefix. */
export function outdentedSecrets(nodes: readonly SourceNode[], targets: readonly Target[]): SourceNode[] {
  const names = targets.flatMap(({ shape }) => (shape.kind === "object" ? secretNamesOf(shape) : []));
  const isField = ({ element }: SourceNode): boolean =>
    targets.some(({ name, shape }) => name === "" && fieldNamed(shape, element));
  return nodes.filter((node) => names.includes(node.element.uniform) && !isField(node));
}

/** A secret's `own` variable, and those one typo away from it. One that some field has `named` is no typo. */
export function misspeltVariables(
  sources: readonly PropertySource[],
  own: string,
  named: ReadonlySet<string>,
): Property[] {
  return sources
    .flatMap((source) => (isVariable({ source }) ? [...source.properties()] : []))
    .filter(
      ({ key }) => key === own || (!named.has(key) && editsBetween(lettersOf(key), lettersOf(own), 1) <= 1),
    );
}

/** The sections below an object that may hold its secrets, indented too far: unknown ones, and the unknown keys of its own. */
export function tooDeep(node: SourceNode, shape: ObjectShape): SourceNode[] {
  if (isVariable(node) || !hasSecretPart(shape)) return [];
  return node.children.flatMap((child) => {
    const field = fieldNamed(shape, child.element)?.shape;
    if (child.children.length === 0 || (field && (field.kind !== "object" || field.rest))) return [];
    return field ? { ...child, property: undefined, children: unknownKeys(child, field) } : child;
  });
}

/** The keys of files that are named like variables, as if they were: `APP_PIN: 1234` binds nothing, and is the pin all the same. */
export function keysAsVariables({ sources, prefix }: Reader): PropertySource {
  const keys = sources
    .flatMap((source) => (isVariable({ source }) ? [] : [...source.properties()]))
    .flatMap((property) => {
      const key = /^\w+$|(?<=\.)[A-Z\d_]+$/.exec(property.key)?.[0];
      const names =
        key === undefined ? [] : prefix && key.startsWith(prefix) ? [key, key.slice(prefix.length)] : [key];
      return names.map((name) => ({ ...property, key: name }));
    });
  return variableSource("", keys);
}
