import { dirname, resolve } from "node:path";
import { LIMITS } from "@propbind/problems";
import type { Tree } from "@propbind/yaml-loader/internal";
import {
  at,
  bytesAt,
  documentsIn,
  itemsAt,
  type ManifestDocument,
  refusedAt,
  textAt,
} from "../input/documents.ts";

/** One file's part of a service. Paths in it start at the document's `folder`. */
export interface Layer {
  readonly tree: Tree;
  readonly document: ManifestDocument;
}

/** A layer, after those that it extends. */
export function withExtended(layer: Layer, resourceOf: (path: string) => string, depth = 0): Layer[] {
  const { tree, document } = layer;
  const base = at(tree, "extends");
  if (!base) return [layer];
  const [name = "", file] =
    base.kind === "scalar" ? [base.text] : [textAt(base, "service"), textAt(base, "file")];
  const path = file && resolve(document.folder, file);
  const bytes = path && bytesAt(path, resourceOf(path));
  const [other] = !path ? [document] : bytes ? documentsIn(bytes, resourceOf(path), dirname(path)) : [];
  const extended = at(other?.root, "services", name);
  if (!other || !extended || depth > LIMITS.importDepth)
    throw refusedAt(base.origin, "extends a service that cannot be found, or that extends it in turn");
  return [...withExtended({ tree: extended, document: other }, resourceOf, depth + 1), layer];
}

/** What the layers have for a key, lowest first. `!override` drops what came before, and `!reset` itself too. */
export function partsAt(layers: readonly Layer[], key: string): Layer[] {
  let parts: Layer[] = [];
  for (const { tree, document } of layers) {
    const part = tree.kind === "map" ? tree.entries.get(key) : undefined;
    if (part?.tag === "!override" || part?.tag === "!reset") parts = [];
    if (part && at(part) && part.tag !== "!reset") parts.push({ tree: part, document });
  }
  return parts;
}

/** The items of a list, or the one text that may stand for it. */
export const oneOrMore = (tree: Tree): readonly Tree[] => (tree.kind === "scalar" ? [tree] : itemsAt(tree));
