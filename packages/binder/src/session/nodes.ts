import { writtenElement } from "@propbind/names/internal";
import type { Property, PropertySource, SourceNode, ValueNode } from "@propbind/sources";
import { isVariable, traitsOf } from "@propbind/sources/internal";
import type { Claims } from "./place.ts";

/** Whether a node can be an item of a list: `[0]`, or `0` between dots or in a variable. */
export const isIndex = ({ element }: SourceNode): boolean => element.indexed || /^\d+$/.test(element.text);

/** Whether a node can be the first item of a list. */
export const isZero = ({ element }: SourceNode): boolean => element.text === "0";

/** Whether a node has `[0]` and nothing but items. Other numbers may be a map's keys, as in `404: /missing`. */
export const isWrittenList = ({ children }: SourceNode): boolean =>
  children.some(isZero) && children.every(({ element }) => element.indexed);

/** Whether a value is empty, or only space. */
export const isBlank = ({ property }: ValueNode): boolean => property.value.trim() === "";

/** The source that a list comes from, whole: the highest that has a text or an item for it. */
export const listSourceOf = (nodes: readonly SourceNode[]): PropertySource | undefined =>
  nodes.find((node) => node.property || node.children.some(isIndex))?.source;

/** Whether a source has a property, or a copy of it. Copies share their origin. */
export const holds = (source: PropertySource, { origin }: Property): boolean =>
  [...source.properties()].some((one) => one.origin === origin);

/** A node's part of a name. Variables have no case of their own. */
export function labelOf(node: SourceNode): string {
  return isVariable(node) && !node.element.indexed
    ? node.element.text.toLowerCase()
    : writtenElement(node.element);
}

/** Calls `visit` for a node and all below it. */
export function walk(node: SourceNode, visit: (node: SourceNode) => void): void {
  visit(node);
  for (const child of node.children) walk(child, visit);
}

/** The first value at or below some nodes, leaving out those that are claimed. */
export function firstValue(nodes: readonly SourceNode[], claims?: Claims): ValueNode | undefined {
  for (const node of nodes) {
    const claim = claims?.get(node);
    const found =
      node.property && !claim
        ? (node as ValueNode)
        : claim !== "subtree" && firstValue(node.children, claims);
    if (found) return found;
  }
  return undefined;
}

/** A node outside any index, for a value that is found by other means. */
export function looseNode(source: PropertySource, property: Property): ValueNode {
  const element = { text: "", uniform: "", indexed: false };
  return { source, property, element, valueFirst: true, children: [] };
}

/** A copy of a node without the properties at and below it that `drops` accepts, or none if nothing is left. */
export function without(node: SourceNode, drops: (property: Property) => boolean): SourceNode[] {
  const property = node.property && !drops(node.property) ? node.property : undefined;
  const children = node.children.flatMap((child) => without(child, drops));
  const isSame =
    property === node.property &&
    children.length === node.children.length &&
    children.every((child, i) => child === node.children[i]);
  return isSame ? [node] : property || children.length > 0 ? [{ ...node, property, children }] : [];
}

/** Some nodes, of which those that `drops` accepts have lost their own value. The keys below them stay. */
export const withoutValues = (
  nodes: readonly SourceNode[],
  drops: (node: SourceNode) => boolean,
): SourceNode[] =>
  nodes.flatMap((node) =>
    !drops(node) ? node : node.children.length > 0 ? { ...node, property: undefined } : [],
  );

/** A node's value as other text, which is final: its placeholders are not resolved again. */
export function withText({ source, property }: ValueNode, value: string): ValueNode {
  return looseNode(source, { ...property, value, literal: true, aliasOf: property.aliasOf ?? property });
}

/** Whether a node's source also has other programs' values, so that the node may not be meant for this one. */
export const isShared = ({ source }: SourceNode): boolean => traitsOf(source).isShared === true;

/** Whether a node is a word of a variable that may get a warning, unlike a header. */
export const isTrustedVariable = (node: SourceNode): boolean =>
  isVariable(node) && !traitsOf(node.source).isUntrusted;
