import { LIMITS, type Origin } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";
import { hasUnescapedPath, type Loader, type Property, parseText } from "@propbind/sources";
import { DocumentList, keySegment } from "@propbind/sources/internal";
import type { AST } from "toml-eslint-parser";
import { parseTables } from "./parse-tables.ts";

/** The keys and list indices that lead to a value. */
type Path = readonly (string | number)[];

type Content = Omit<Property, "key" | "origin">;

/**
 * The loader of `.toml` files, for TOML 1.0 and 1.1.
 * @example loadConfig({ mail }, { loaders: [tomlLoader] })
 */
export const tomlLoader: Loader = {
  extensions: ["toml"],
  load: (content, resource) => parseText({ parse, keepsLoneReturn: true }, content, resource),
};

function parse(text: string, resource: string): Property[][] {
  const entries = parseTables(text, resource);
  const hasSubtable = subtableFinder(entries.filter((entry) => entry.type === "TOMLTable"));
  const list = new DocumentList();

  function add(path: Path, { loc }: AST.TOMLNode, content: Content): void {
    const origin: Origin = { resource, line: loc.start.line, column: loc.start.column + 1 };
    if (path.length > LIMITS.nesting) throw pastLimit(`${LIMITS.nesting} levels of nesting`, origin);
    for (const [i, step] of path.entries()) list.enter(i + 1, step);
    const segments = path.map((step, i) =>
      typeof step === "number" ? `[${step}]` : keySegment(step, i === 0),
    );
    list.add({ key: segments.join(""), ...content, origin });
  }

  function read(path: Path, node: AST.TOMLContentNode | AST.TOMLTable | AST.TOMLKeyValue): void {
    if (node.type === "TOMLKeyValue")
      read(
        [...path, ...node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value))],
        node.value,
      );
    else if (node.type === "TOMLValue") add(path, node, contentOf(node, text));
    else if (node.type === "TOMLArray") {
      if (node.elements.length === 0) add(path, node, { value: "", empty: "list" });
      for (const [index, item] of node.elements.entries()) read([...path, index], item);
    } else {
      if (node.body.length === 0 && !hasSubtable(path)) add(path, node, { value: "", empty: "map" });
      for (const pair of node.body) read(path, pair);
    }
  }

  for (const entry of entries) read(entry.type === "TOMLTable" ? entry.resolvedKey : [], entry);
  list.close();
  return list.documents;
}

/** A value as the converters read it. They know neither `1_000` nor `0o755`, so integers become decimal. */
function contentOf(node: AST.TOMLValue, text: string): Content {
  if ("datetime" in node) return { value: node.datetime };
  if (node.kind === "boolean") return { value: String(node.value), type: "boolean" };
  if (node.kind === "string") {
    const hasDoubt =
      node.style === "basic" &&
      !node.multiline &&
      hasUnescapedPath(text.slice(node.range[0] + 1, node.range[1] - 1));
    return hasDoubt ? { value: node.value, doubt: "backslash" } : { value: node.value };
  }
  const value = node.kind === "integer" ? String(node.bigint) : node.number;
  return String(node.value) === value ? { value, type: "number" } : { value };
}

/** Tells whether a table has another below it: `[a]` without keys is not empty if there is an `[a.b]`. */
function subtableFinder(tables: readonly AST.TOMLTable[]): (path: Path) => boolean {
  type Tree = Map<string | number, Tree>;
  const root: Tree = new Map();
  for (const { resolvedKey } of tables) {
    let tree = root;
    for (const step of resolvedKey) tree = tree.get(step) ?? (tree.set(step, new Map()).get(step) as Tree);
  }
  return (path) => Boolean(path.reduce<Tree | undefined>((tree, step) => tree?.get(step), root)?.size);
}
