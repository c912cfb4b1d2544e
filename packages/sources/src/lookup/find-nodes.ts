import type { NameElement } from "@propbind/names";
import type { Property } from "../property.ts";
import { isVariable, type PropertySource } from "../property-source.ts";
import { rememberedFor } from "./remembered.ts";

/**
 * A node in the index of a source: one element of a key, or one word of a variable.
 * Each spelling has a node of its own, so a name can lead to several.
 */
export interface SourceNode {
  readonly source: PropertySource;
  readonly element: NameElement;
  /** The property whose key ends here. */
  readonly property: Property | undefined;
  /** Whether the property was written before any key below it. */
  readonly valueFirst: boolean;
  readonly children: readonly SourceNode[];
}

export const NO_NODES: readonly SourceNode[] = [];

/** Up to this many children are searched one by one, which costs less than a Map. */
export const FEW = 12;

type Nodes = readonly SourceNode[];
type Found = SourceNode[] | undefined;

/** A long list of parents, such as the roots of thousands of documents, and what is known about it. */
type Crowd = { searches: number; joined?: Nodes; readonly found: Map<string, Nodes> };
const crowdOf = rememberedFor((_: Nodes): Crowd => ({ searches: 0, found: new Map() }));

/** The nodes that one more element leads to, in the order of `parents`, which must not change afterwards. */
export function findChildren(parents: Nodes, element: NameElement): Nodes {
  if (parents.length <= FEW) return scan(parents, element);
  const crowd = crowdOf(parents);
  // Joining visits every child, which pays only for a list that is searched often.
  if (++crowd.searches > FEW) crowd.joined ??= joinNeighbours(parents);
  const found = crowd.found.get(element.uniform) ?? scan(crowd.joined ?? parents, element);
  // A long result is kept, so that the next element is looked up in the same crowd each time.
  if (found.length > FEW) crowd.found.set(element.uniform, found);
  return found;
}

/** Makes one parent of each run of parents that are not variables. Their children keep their order. */
function joinNeighbours(parents: Nodes): Nodes {
  const runs: (SourceNode & { children: SourceNode[] })[] = [];
  for (const parent of parents) {
    const run = runs.at(-1);
    if (run && !isVariable(run) && !isVariable(parent))
      for (const child of parent.children) run.children.push(child);
    else runs.push({ ...parent, children: [...parent.children] });
  }
  return runs;
}

function scan(parents: Nodes, element: NameElement): Nodes {
  let found: Found;
  for (const parent of parents) {
    // An index is one word: `GRID_1_0` is not `grid[10]`.
    const mayBeSplit = isVariable(parent) && !isNumber(element.uniform);
    found = mayBeSplit
      ? collectWords(parent, element.uniform, found)
      : collectExact(parent, element.uniform, found);
  }
  return found ?? NO_NODES;
}

/** The nodes that a run of elements leads to. */
export function findNodes(roots: Nodes, elements: readonly NameElement[]): Nodes {
  return elements.reduce(findChildren, roots);
}

/** The properties at and below a node, in the order of their keys. */
export function propertiesBelow({ property, children }: SourceNode): Property[] {
  return [...(property ? [property] : []), ...children.flatMap(propertiesBelow)];
}

const isNumber = (text: string): boolean => text.charAt(0) <= "9" && /^\d+$/.test(text);

/** Most names have one node, and pushing it onto an empty array would reserve room for seventeen. */
function add(found: Found, node: SourceNode): SourceNode[] {
  found?.push(node);
  return found ?? [node];
}

function collectExact(parent: SourceNode, uniform: string, before: Found): Found {
  const candidates =
    parent.children.length > FEW ? (lookupOf(parent).get(uniform) ?? NO_NODES) : parent.children;
  let found = before;
  for (const child of candidates) if (child.element.uniform === uniform) found = add(found, child);
  return found;
}

/** Follows only words that the source has, so the possible splits are never enumerated. */
function collectWords(parent: SourceNode, letters: string, before: Found): Found {
  const candidates = parent.children.length > FEW ? childrenStarting(parent, letters) : parent.children;
  let found = before;
  for (const child of candidates) {
    const word = child.element.uniform;
    if (word === letters) found = add(found, child);
    else if (letters.startsWith(word)) found = collectWords(child, letters.slice(word.length), found);
  }
  return found;
}

function childrenStarting(parent: SourceNode, letters: string): SourceNode[] {
  const lookup = lookupOf(parent);
  const children: SourceNode[] = [];
  for (let length = Math.min(letters.length, 256); length > 0; length--) {
    for (const child of lookup.get(letters.slice(0, length)) ?? NO_NODES) children.push(child);
  }
  return children;
}

const lookupOf = rememberedFor(({ children }: SourceNode) => {
  const lookup = new Map<string, SourceNode[]>();
  for (const child of children)
    lookup.set(child.element.uniform, add(lookup.get(child.element.uniform), child));
  return lookup;
});
