import type { Property, PropertySource, SourceNode, ValueNode } from "@propbind/sources";
import type { Shape } from "./shape.ts";

/** Nothing set the value. */
export const UNBOUND: unique symbol = Symbol("unbound");

/** Stands in for a value with a problem, so that a validator neither checks it nor applies its default. */
export const FAILED: unique symbol = Symbol("failed");

/** Nodes that belong to one map entry or field and so to no other: all below them, or only their own value. */
export type Claims = Map<SourceNode, "subtree" | "value">;

/** A spot in the target. Places form a tree beside the bound value, which leads issues back to origins. */
export class Place {
  /** The property that it was read from, with its source and its text after placeholders. */
  property: Property | undefined = undefined;
  source: PropertySource | undefined = undefined;
  text: string | undefined = undefined;
  /** The places below that were set. */
  children: Place[] | undefined = undefined;
  claims: Claims | undefined;

  constructor(
    readonly parent: Place | undefined,
    /** Its key in the parent's value. */
    public key: unknown,
    /** Its part of the name, or its index. */
    readonly label: string | number,
    public shape: Shape,
    /** Where its name leads in the sources, highest first. */
    public nodes: readonly SourceNode[],
  ) {
    this.claims = parent?.claims;
  }

  get name(): string {
    return joinName(this.parent?.name ?? "", typeof this.label === "number" ? `[${this.label}]` : this.label);
  }

  /** Whether the schema calls it, or anything around it, sensitive. */
  get sensitive(): boolean {
    return this.shape.sensitive === true || this.parent?.sensitive === true;
  }

  adopt(child: Place): void {
    if (this.children) this.children.push(child);
    else this.children = [child];
  }

  toString(): string {
    return this.name;
  }
}

export function joinName(parent: string, label: string): string {
  return parent === "" || label === "" || label.startsWith("[") ? parent + label : `${parent}.${label}`;
}

/** A node's part of a name. Variables have no case of their own. */
export function labelOf({ element, source }: SourceNode): string {
  if (element.indexed) return `[${element.text}]`;
  return source.naming === "variables" ? element.text.toLowerCase() : element.text;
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
export function looseNode(source: PropertySource, property: Property): SourceNode {
  return {
    source,
    property,
    element: { text: "", uniform: "", indexed: false },
    valueFirst: true,
    children: [],
  };
}

/** Sets an own key, even `__proto__`. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
