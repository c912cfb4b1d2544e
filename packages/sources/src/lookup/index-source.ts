import type { NameElement } from "@propbind/names";
import { plainElement, splitKey, writtenElement } from "@propbind/names/internal";
import { LIMITS } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import type { PropertySource } from "../property-source.ts";
import type { SourceTraits } from "../traits.ts";
import { remembered, rememberedFor } from "./remembered.ts";
import { FEW, NO_NODES, type SourceNode } from "./source-node.ts";

type Node = { -readonly [K in keyof SourceNode]: SourceNode[K] };

const indexOf = rememberedFor((source: PropertySource) =>
  new IndexBuilder(source).build(source.naming === "variables" ? wordsOf : elementsOf),
);

/** The root of a source's index. It is built on the first call and kept. */
export function indexSource(source: PropertySource): SourceNode {
  return source instanceof ShortLivedSource ? source.index() : indexOf(source);
}

/**
 * A source of variables that holds its own index. In a WeakMap, the index of each request would outlive the
 * young generation, and collecting it would take twice as long as the bind (see the benchmark of headers).
 */
export class ShortLivedSource implements PropertySource {
  readonly naming = "variables";
  #root: SourceNode | undefined;

  constructor(
    readonly name: string,
    readonly properties: () => readonly Property[],
    readonly traits: SourceTraits,
  ) {}

  index(): SourceNode {
    this.#root ??= new IndexBuilder(this).build(rememberedWordsOf);
    return this.#root;
  }
}

/** Keys repeat their elements, so the nodes share them. */
const sharedElement = /* @__PURE__ */ remembered(plainElement);

/** The elements of a key. A key that is too deep for an index is not read to its end. */
const elementsOf = (key: string): readonly NameElement[] => splitKey(key, sharedElement, LIMITS.nesting);

/** The elements of a variable's name: `_` separates like a dot, except in brackets. */
export function wordsOf(variable: string): readonly NameElement[] {
  // Every start reads variables, and compiling a pattern costs more than the work that it would do.
  if (!variable.includes("[")) return elementsOf(variable.replaceAll("_", "."));
  return elementsOf(variable.replace(/\[[^[\]]*\]|_/g, (part) => (part === "_" ? "." : part)));
}

const rememberedWordsOf = /* @__PURE__ */ remembered(wordsOf);

class IndexBuilder {
  /** For parents with many children, those children by their spelling. */
  #crowded: Map<Node, Map<string, Node>> | undefined;
  #size = 0;

  constructor(private readonly source: PropertySource) {}

  build(split: (key: string) => readonly NameElement[]): SourceNode {
    const root = this.#node({ text: "", uniform: "", indexed: false });
    for (const property of this.source.properties()) this.#add(root, split(property.key), property);
    return root;
  }

  #add(root: Node, elements: readonly NameElement[], property: Property): void {
    const { key, origin } = property;
    if (elements.length > LIMITS.nesting)
      throw configError("limit", `a key has more than ${LIMITS.nesting} elements`, { origin });
    let parent = root;
    let node = root;
    for (const element of elements) {
      parent = node;
      node = this.#child(parent, element);
    }
    if (this.#size > LIMITS.names)
      throw configError("limit", `the source has more than ${LIMITS.names} names`, { origin });
    if (node === root) return;
    // Two keys can end at one node, and neither may be lost. Of two equal keys, the later one comes first.
    if (node.property?.key === key) this.#append(parent, node.element).property = node.property;
    else if (node.property) node = this.#append(parent, node.element);
    node.property = property;
    node.valueFirst = node.children.length === 0;
  }

  #child(parent: Node, element: NameElement): Node {
    const { children } = parent;
    if (children.length <= FEW) {
      for (const child of children) {
        if (child.element.text === element.text && child.element.indexed === element.indexed) return child;
      }
      return this.#append(parent, element);
    }
    this.#crowded ??= new Map();
    let bySpelling = this.#crowded.get(parent);
    if (!bySpelling) {
      bySpelling = new Map(children.toReversed().map((child) => [writtenElement(child.element), child]));
      this.#crowded.set(parent, bySpelling);
    }
    let child = bySpelling.get(writtenElement(element));
    if (!child) {
      child = this.#append(parent, element);
      bySpelling.set(writtenElement(element), child);
    }
    return child;
  }

  #append(parent: Node, element: NameElement): Node {
    const node = this.#node(element);
    if (parent.children === NO_NODES) parent.children = [node];
    else (parent.children as Node[]).push(node);
    return node;
  }

  #node(element: NameElement): Node {
    this.#size++;
    return { source: this.source, element, property: undefined, valueFirst: false, children: NO_NODES };
  }
}
