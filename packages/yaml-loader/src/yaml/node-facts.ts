import type { Origin } from "@propbind/problems";
import { isNullWord } from "@propbind/sources/internal";
import type { ParsedNode, Scalar } from "yaml";
import type { Tree } from "./read-yaml.ts";
import type { SourceText } from "./source-text.ts";

const STANDARD = "tag:yaml.org,2002:";

/** Where Spring says that a node starts: at its anchor or tag, and if absent, right after its colon or dash. */
export function originOf(node: ParsedNode, source: SourceText): Origin {
  let [start] = node.range;
  const labels = (node.anchor ? 1 : 0) + (node.tag ? 1 : 0);
  if (labels > 0) return source.origin(source.labelBefore(start, labels));
  if (start === node.range[1])
    while (source.text[start - 1] === " " || source.text[start - 1] === "\t") start--;
  return source.origin(start);
}

/** The tree of a scalar. Its tag, or else the lack of quotes, tells whether it can be anything but text. */
export function scalarTree(node: Scalar.Parsed, origin: Origin, { text: file }: SourceText): Tree {
  const { tag, type, source: text, range } = node;
  const isNull = tag ? tag === `${STANDARD}null` : type === "PLAIN" && isNullWord(text);
  const mayHaveType = tag ? /:(?:int|float|bool)$/.test(tag) : type === "PLAIN";
  const written = type === "QUOTE_DOUBLE" ? file.slice(range[0] + 1, range[1] - 1) : undefined;
  return { kind: "scalar", text, isNull, mayHaveType, isLines: isLines(node, origin, file), written, origin };
}

/** Whether YAML has folded several lines into one, or a line starts with a dash that lacks its space or with a bullet. */
function isLines(
  { type, range: [start, end] }: Scalar.Parsed,
  { column = 1 }: Origin,
  file: string,
): boolean {
  const lines = file.slice(start, end).trim().split("\n", 3);
  if (type === "BLOCK_FOLDED") return lines.length > 2;
  if (type !== "PLAIN") return false;
  return (
    lines.length > 1 ||
    (/^[-*–•](?![\d.e+-]+$)/.test(lines[0] ?? "") && file.slice(start - column + 1, start).trim() === "")
  );
}

/** Whether a node's tag leaves it meaning what it would as text, a list or a map. */
export function isTagSupported(tag: string | undefined, tree: Tree): boolean {
  if (!tag || tag === "!") return true;
  const name = tag.startsWith(STANDARD) ? tag.slice(STANDARD.length) : "";
  if (tree.kind !== "scalar") return name === (tree.kind === "map" ? "map" : "seq");
  return name === "null"
    ? isNullWord(tree.text)
    : ["str", "int", "float", "bool", "timestamp"].includes(name);
}
