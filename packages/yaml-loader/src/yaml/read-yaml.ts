import { LIMITS, type Origin } from "@propbind/problems";
import { MOST_SHOWN } from "@propbind/problems/internal";
import type { Property } from "@propbind/sources";
import { DocumentList, keySegment, type Warn } from "@propbind/sources/internal";
import { syntaxProblem, tooDeep } from "../refusals.ts";
import { SourceText } from "./source-text.ts";
import { TreeBuilder } from "./tree-builder.ts";

/** Reads any YAML, with LF line ends, through the `yaml` library. It is the authority on what a file means. */
export function readYaml(text: string, resource: string, onWarning?: Warn): Property[][] {
  const builder = new TreeBuilder(new SourceText(text, resource));
  const list = new DocumentList();
  for (const { entries } of builder.documents()) {
    flatten(entries, list);
    list.close();
  }
  for (const { origin } of [...builder.idleAnchors].slice(0, MOST_SHOWN)) {
    const message = "the value is empty, since YAML reads text that starts with & as an anchor";
    onWarning?.(syntaxProblem({ message, hint: "Put a value that starts with & in quotes." }, origin));
  }
  return list.documents;
}

/** Reads another tool's YAML, with LF line ends, as one tree for each document that has keys. */
export function readTrees(text: string, resource: string): Tree[] {
  return [...new TreeBuilder(new SourceText(text, resource), true).documents()];
}

/** A YAML node with its aliases resolved. An alias shares its target's tree, so a tree is no larger than its text. */
export type Tree = { readonly origin: Origin; readonly tag?: string } & (
  | {
      readonly kind: "scalar";
      readonly text: string;
      readonly isNull: boolean;
      /** False if quotes or a tag make it text. */
      readonly mayHaveType?: boolean;
      /** Whether its lines could have been meant as the items of a list. */
      readonly isLines?: boolean;
      /** What stands between its quotes, if they are double. */
      readonly written?: string | undefined;
    }
  | { readonly kind: "list"; readonly items: readonly Tree[] }
  | { readonly kind: "map"; readonly entries: ReadonlyMap<string, Tree> }
);

/** Adds a property for each leaf under a document's root. The limit on properties also bounds the expansion of aliases. */
function flatten(root: ReadonlyMap<string, Tree>, list: DocumentList): void {
  // Joined at the leaf: keys built by `+` would each keep a string alive for every level.
  const path: string[] = [];
  const visitEntries = (entries: ReadonlyMap<string, Tree>, isFirst: boolean): void =>
    entries.forEach((tree, key) => {
      visit(key, keySegment(key, isFirst), tree, isFirst && key === "");
    });
  const visit = (key: string | number, segment: string, tree: Tree, isKeyEmpty: boolean): void => {
    if (path.push(segment) > LIMITS.nesting) throw tooDeep(tree.origin);
    list.enter(path.length, key);
    if (tree.kind === "scalar") {
      if (tree.isNull) list.addNull(path.join(""), tree.origin, tree.text);
      else if (tree.isLines) list.addLines(path.join(""), tree.text, tree.origin);
      else if (tree.mayHaveType) list.addPlain(path.join(""), tree.text, tree.origin);
      else list.addText(path.join(""), tree.text, tree.origin, tree.written);
    } else if ((tree.kind === "map" ? tree.entries.size : tree.items.length) === 0)
      list.addEmpty(path.join(""), tree.origin, tree.kind);
    else if (tree.kind === "map") visitEntries(tree.entries, isKeyEmpty);
    else for (const [index, item] of tree.items.entries()) visit(index, `[${index}]`, item, false);
    path.pop();
  };
  visitEntries(root, true);
}
