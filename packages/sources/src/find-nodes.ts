import type { NameElement } from "@propbind/names";
import { FEW, NO_NODES, type SourceNode } from "./source-node.ts";

const lookups = new WeakMap<SourceNode, Map<string, SourceNode[]>>();

/** The nodes that one more element leads to, in the order of `parents`. */
export function findChildren(parents: readonly SourceNode[], element: NameElement): readonly SourceNode[] {
  if (parents.length === 0) return NO_NODES;
  const found: SourceNode[] = [];
  for (const parent of parents) {
    // An index is one word: `GRID_1_0` is not `grid[10]`.
    const mayBeSplit = parent.source.naming === "variables" && !isNumber(element.uniform);
    if (mayBeSplit) collectWords(parent, element.uniform, found);
    else collectExact(parent, element.uniform, found);
  }
  return found;
}

/** The nodes that a run of elements leads to. */
export function findNodes(
  roots: readonly SourceNode[],
  elements: readonly NameElement[],
): readonly SourceNode[] {
  let nodes = roots;
  for (const element of elements) nodes = findChildren(nodes, element);
  return nodes;
}

const isNumber = (text: string): boolean => text.charAt(0) <= "9" && /^\d+$/.test(text);

function collectExact(parent: SourceNode, uniform: string, found: SourceNode[]): void {
  const candidates =
    parent.children.length > FEW ? (lookupOf(parent).get(uniform) ?? NO_NODES) : parent.children;
  for (const child of candidates) if (child.element.uniform === uniform) found.push(child);
}

/** Follows only words that the source has, so the possible splits are never enumerated. */
function collectWords(parent: SourceNode, letters: string, found: SourceNode[]): void {
  const candidates = parent.children.length > FEW ? childrenStarting(parent, letters) : parent.children;
  for (const child of candidates) {
    const word = child.element.uniform;
    if (word === letters) found.push(child);
    else if (letters.startsWith(word)) collectWords(child, letters.slice(word.length), found);
  }
}

function childrenStarting(parent: SourceNode, letters: string): SourceNode[] {
  const lookup = lookupOf(parent);
  const children: SourceNode[] = [];
  for (let length = Math.min(letters.length, 256); length > 0; length--) {
    for (const child of lookup.get(letters.slice(0, length)) ?? NO_NODES) children.push(child);
  }
  return children;
}

function lookupOf(parent: SourceNode): Map<string, SourceNode[]> {
  let lookup = lookups.get(parent);
  if (!lookup) {
    lookup = new Map();
    for (const child of parent.children) {
      const spellings = lookup.get(child.element.uniform);
      if (spellings) spellings.push(child);
      else lookup.set(child.element.uniform, [child]);
    }
    lookups.set(parent, lookup);
  }
  return lookup;
}
