import { ConfigError } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import { DocumentList } from "../document-list.ts";
import { syntaxProblem } from "../refusals.ts";
import { composeDocuments } from "./compose-documents.ts";
import { SourceText } from "./source-text.ts";
import { flatten, type Tree } from "./tree.ts";
import { TreeBuilder } from "./tree-builder.ts";

const MOST_WARNINGS = 100;

/** Reads any YAML, with LF line ends, through the `yaml` library. It is the authority on what a file means. */
export function readYaml(text: string, resource: string, onWarning?: Warn): Property[][] {
  const source = new SourceText(text, resource);
  const builder = new TreeBuilder(source);
  const list = new DocumentList();
  for (const document of composeDocuments(source)) {
    const entries = builder.document(document.contents);
    if (builder.problems.length === 0) flatten(entries, list);
    list.close();
  }
  if (builder.problems.length > 0) throw new ConfigError(builder.problems);
  for (const { origin } of [...builder.idleAnchors].slice(0, MOST_WARNINGS)) {
    const message = "the value is empty, since YAML reads text that starts with & as an anchor";
    onWarning?.(syntaxProblem({ message, hint: "Put a value that starts with & in quotes." }, origin));
  }
  return list.documents;
}

/** Reads another tool's YAML, with LF line ends, as one tree for each document that has keys. */
export function readTrees(text: string, resource: string): Tree[] {
  const source = new SourceText(text, resource);
  const builder = new TreeBuilder(source, true);
  const trees: Tree[] = [];
  for (const { contents } of composeDocuments(source, true)) {
    const entries = builder.document(contents);
    if (contents && entries.size > 0)
      trees.push({ kind: "map", entries, origin: source.origin(contents.range[0]) });
  }
  if (builder.problems.length > 0) throw new ConfigError(builder.problems);
  return trees;
}
