import { LIMITS, type Origin } from "@propbind/problems";
import type { DocumentList } from "../document-list.ts";
import { tooDeep } from "../refusals.ts";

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

/** Adds a property for each leaf of a tree. The limit on properties also bounds the expansion of aliases. */
export function flatten(tree: Tree, list: DocumentList): void {
  const { origin } = tree;
  if (tree.kind === "scalar") {
    if (tree.isNull) list.addNull(tree.text, origin);
    else if (tree.isLines) list.add(tree.text, origin, { written: "lines" });
    else if (tree.mayHaveType) list.addPlain(tree.text, origin);
    else list.addText(tree.text, origin, tree.written);
    return;
  }
  const children = tree.kind === "map" ? [...tree.entries] : [...tree.items.entries()];
  if (children.length === 0) list.add("", origin, { empty: tree.kind });
  for (const [step, child] of children) {
    if (list.enter(step) > LIMITS.nesting) throw tooDeep(child.origin);
    flatten(child, list);
    list.leave();
  }
}
