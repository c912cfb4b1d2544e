import { type NameElement, PropertyName } from "@propbind/names";
import { ConfigError, LIMITS } from "@propbind/problems";
import type { Property } from "./property.ts";
import type { PropertySource } from "./property-source.ts";
import { FEW, NO_NODES, type SourceNode } from "./source-node.ts";

type Node = { -readonly [K in keyof SourceNode]: SourceNode[K] };

const indexes = new WeakMap<PropertySource, SourceNode>();

/** The root of a source's index. It is built on the first call and kept. */
export function indexSource(source: PropertySource): SourceNode {
  let root = indexes.get(source);
  if (!root) {
    root = new IndexBuilder(source).build();
    indexes.set(source, root);
  }
  return root;
}

/** The elements of a variable's name: `_` separates like a dot, except in brackets. */
export function wordsOf(variable: string): readonly NameElement[] {
  return PropertyName.adapt(variable.replace(/\[[^[\]]*\]|_/g, (part) => (part === "_" ? "." : part)))
    .elements;
}

class IndexBuilder {
  readonly #root: Node;
  /** One object for each spelling, so that elements compare by identity and are parsed once. */
  readonly #elements = new Map<string, NameElement>();
  readonly #crowded = new Map<Node, Map<NameElement, Node>>();
  #size = 0;
  #last: { key: string; node: Node; depth: number };

  constructor(private readonly source: PropertySource) {
    this.#root = this.#node({ text: "", uniform: "", indexed: false });
    this.#last = { key: "", node: this.#root, depth: 0 };
  }

  build(): SourceNode {
    for (const property of this.source.properties()) this.#add(property);
    return this.#root;
  }

  #add(property: Property): void {
    const { key } = property;
    // Keys come in runs that share a parent, so the last element is mostly all there is to read.
    const cut = this.#lastBoundary(key);
    if (cut !== this.#last.key.length || !key.startsWith(this.#last.key)) this.#enter(key.slice(0, cut));
    let parent = this.#last.node;
    let node = parent;
    const tail = this.#split(key.slice(cut));
    if (this.#last.depth + tail.length > LIMITS.nesting) {
      throw tooLarge(`a key has more than ${LIMITS.nesting} elements`, property);
    }
    for (const element of tail) {
      parent = node;
      node = this.#child(parent, element);
    }
    if (this.#size > LIMITS.names) throw tooLarge(`the source has more than ${LIMITS.names} names`, property);
    if (node === this.#root) return;
    // Two keys can end at one node, and neither may be lost. Of two that are the same, the later leads.
    if (node.property?.key === key) this.#append(parent, node.element).property = node.property;
    else if (node.property) node = this.#append(parent, node.element);
    node.property = property;
    node.valueFirst = node.children.length === 0;
  }

  /** Where the last element starts, or 0 if it takes a full parse to tell. */
  #lastBoundary(key: string): number {
    const isIndex = key.endsWith("]");
    const cut = key.lastIndexOf(isIndex ? "[" : this.source.naming === "variables" ? "_" : ".");
    const isSure = isIndex ? key.indexOf("]", cut) === key.length - 1 : !key.includes("]", cut);
    return isSure && cut > 0 && /[^._]/.test(key.charAt(cut + 1)) && !key.endsWith(".") ? cut : 0;
  }

  #enter(key: string): void {
    const elements = this.#split(key);
    let node = this.#root;
    for (const element of elements.slice(0, LIMITS.nesting)) node = this.#child(node, element);
    this.#last = { key, node, depth: elements.length };
  }

  #split(key: string): NameElement[] {
    const separators = this.source.naming === "variables" ? /[._]/ : ".";
    if (!key.includes("[")) {
      return key
        .split(separators)
        .filter(Boolean)
        .map(
          (text) =>
            this.#elements.get(text) ?? this.#intern(PropertyName.adapt(text).elements[0] as NameElement),
        );
    }
    const elements = this.source.naming === "variables" ? wordsOf(key) : PropertyName.adapt(key).elements;
    return elements.map((element) => this.#intern(element));
  }

  #intern(element: NameElement): NameElement {
    const spelling = element.indexed ? `[${element.text}]` : element.text;
    const known = this.#elements.get(spelling);
    if (!known) this.#elements.set(spelling, element);
    return known ?? element;
  }

  #child(parent: Node, element: NameElement): Node {
    const { children } = parent;
    if (children.length <= FEW)
      return children.find((child) => child.element === element) ?? this.#append(parent, element);
    let byElement = this.#crowded.get(parent);
    if (!byElement) {
      byElement = new Map(children.toReversed().map((child) => [child.element, child]));
      this.#crowded.set(parent, byElement);
    }
    const child = byElement.get(element) ?? this.#append(parent, element);
    byElement.set(element, child);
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

function tooLarge(message: string, { origin }: Property): ConfigError {
  return new ConfigError([{ code: "limit", name: "", message, origin }]);
}
