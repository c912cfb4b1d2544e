import type { Property } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import { DocumentList } from "../document-list.ts";
import { syntaxProblem } from "../refusals.ts";
import { SourceText } from "./source-text.ts";
import { flatten, type Tree } from "./tree.ts";
import { TreeBuilder } from "./tree-builder.ts";

const MOST_WARNINGS = 100;

/** Reads any YAML, with LF line ends, through the `yaml` library. It is the authority on what a file means. */
export function readYaml(text: string, resource: string, onWarning?: Warn): Property[][] {
  const builder = new TreeBuilder(new SourceText(text, resource));
  const list = new DocumentList();
  for (const { entries } of builder.documents()) {
    flatten(entries, list);
    list.close();
  }
  for (const { origin } of [...builder.idleAnchors].slice(0, MOST_WARNINGS)) {
    const message = "the value is empty, since YAML reads text that starts with & as an anchor";
    onWarning?.(syntaxProblem({ message, hint: "Put a value that starts with & in quotes." }, origin));
  }
  return list.documents;
}

/** Reads another tool's YAML, with LF line ends, as one tree for each document that has keys. */
export function readTrees(text: string, resource: string): Tree[] {
  return [...new TreeBuilder(new SourceText(text, resource), true).documents()];
}
