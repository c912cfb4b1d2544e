import { ConfigError } from "@propbind/problems";
import { composeDocuments } from "./compose-documents.ts";
import { SourceText } from "./source-text.ts";
import type { Tree } from "./tree.ts";
import { TreeBuilder } from "./tree-builder.ts";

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
