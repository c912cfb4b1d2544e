import { type NameElement, PropertyName } from "@propbind/names";
import { writtenElement } from "@propbind/names/internal";
import { LIMITS } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import type { PropertySource, SourceTraits } from "../property-source.ts";
import { FEW, NO_NODES, type SourceNode } from "./find-nodes.ts";
import { remembered, rememberedFor } from "./remembered.ts";

type Node = { -readonly [K in keyof SourceNode]: SourceNode[K] };

const indexOf = rememberedFor((source: PropertySource) => new IndexBuilder(source).build());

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

/** The elements of a variable's name: `_` separates like a dot, except in brackets. */
export function wordsOf(variable: string): readonly NameElement[] {
  return PropertyName.adapt(variable.replace(/\[[^[\]]*\]|_/g, (part) => (part === "_" ? "." : part)))
    .elements;
}

const DOT = 0x2e;
const UNDERSCORE = 0x5f;
const BRACKET = 0x5b;

/** Stands for the end offset of an element in brackets, so that the next key never reuses that element. */
const NEVER_SHARED = 2 ** 30 - 1;

const elementOf = /* @__PURE__ */ remembered((text) => PropertyName.adapt(text).elements[0] as NameElement);
const rememberedWordsOf = /* @__PURE__ */ remembered(wordsOf);

/** The offset just past an index such as `[12]` that opens at `start`, or 0 for any other bracket. */
function endOfIndex(key: string, start: number): number {
  let at = start + 1;
  while (key.charCodeAt(at) >= 0x30 && key.charCodeAt(at) <= 0x39) at++;
  return at > start + 1 && key[at] === "]" ? at + 1 : 0;
}

class IndexBuilder {
  readonly #isVariables: boolean;
  /** For parents with many children, those children by their spelling. */
  #crowded: Map<Node, Map<string, Node>> | undefined;
  /** The nodes along the previous key, from the root, and where in that key each one ends. */
  readonly #path: Node[];
  readonly #ends: number[] = [0];
  #depth = 0;
  #previous = "";
  #size = 0;

  constructor(private readonly source: PropertySource) {
    this.#isVariables = source.naming === "variables";
    this.#path = [this.#node({ text: "", uniform: "", indexed: false })];
  }

  /** `elementsOf` is for keys that were seen before, which need not be read again. */
  build(elementsOf?: (key: string) => readonly NameElement[]): SourceNode {
    for (const property of this.source.properties()) {
      if (elementsOf) this.#followElements(0, elementsOf(property.key));
      else this.#follow(property.key);
      const isTooDeep = this.#depth > LIMITS.nesting;
      if (isTooDeep || this.#size > LIMITS.names) {
        const message = isTooDeep
          ? `a key has more than ${LIMITS.nesting} elements`
          : `the source has more than ${LIMITS.names} names`;
        throw configError("limit", message, { origin: property.origin });
      }
      if (this.#depth > 0) this.#store(property);
    }
    return this.#path[0] as Node;
  }

  /** Moves to a key's node. Keys come in runs that share a parent, so only what differs is read. */
  #follow(key: string): void {
    let same = 0;
    while (same < key.length && key.charCodeAt(same) === this.#previous.charCodeAt(same)) same++;
    while (this.#depth > 0 && (this.#ends[this.#depth] as number) >= same) this.#depth--;
    this.#previous = key;

    let start = this.#ends[this.#depth] as number;
    for (let at = start; at <= key.length && this.#depth <= LIMITS.nesting; at++) {
      const code = at < key.length ? key.charCodeAt(at) : DOT;
      const indexEnd = code === BRACKET ? endOfIndex(key, at) : 0;
      if (code === BRACKET && indexEnd === 0) {
        const rest = key.slice(start);
        this.#followElements(
          this.#depth,
          this.#isVariables ? wordsOf(rest) : PropertyName.adapt(rest).elements,
        );
        return;
      }
      if (code !== BRACKET && code !== DOT && !(code === UNDERSCORE && this.#isVariables)) continue;
      if (at > start) this.#descend(elementOf(key.slice(start, at)), indexEnd ? NEVER_SHARED : at);
      if (indexEnd) {
        this.#descend(elementOf(key.slice(at, indexEnd)), NEVER_SHARED);
        at = indexEnd - 1;
      }
      start = at + 1;
    }
  }

  #followElements(depth: number, elements: readonly NameElement[]): void {
    this.#depth = depth;
    for (const element of elements) {
      if (this.#depth <= LIMITS.nesting) this.#descend(element, NEVER_SHARED);
    }
  }

  #descend(element: NameElement, end: number): void {
    const child = this.#child(this.#path[this.#depth++] as Node, element);
    this.#path[this.#depth] = child;
    this.#ends[this.#depth] = end;
  }

  #store(property: Property): void {
    const parent = this.#path[this.#depth - 1] as Node;
    let node = this.#path[this.#depth] as Node;
    // Two keys can end at one node, and neither may be lost. Of two equal keys, the later one comes first.
    if (node.property?.key === property.key) this.#append(parent, node.element).property = node.property;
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
