import { ConfigError, LIMITS, type Origin, type Problem } from "@propbind/problems";
import { MOST_SHOWN, pastLimit } from "@propbind/problems/internal";
import type { Alias, ParsedNode, Scalar, YAMLMap } from "yaml";
import { duplicateKey, syntaxProblem, type Wording } from "../refusals.ts";
import { composeDocuments } from "./compose-documents.ts";
import { causeOnLine } from "./explain-error.ts";
import loadYaml from "./load-yaml.cjs";
import { isTagSupported, originOf, scalarTree } from "./node-facts.ts";
import type { Tree } from "./read-yaml.ts";
import type { SourceText } from "./source-text.ts";

/** Builds the trees of one file. Its problems are independent of each other, so it collects them. */
export class TreeBuilder {
  private readonly problems: Problem[] = [];
  /** Anchored values that are empty, and that no alias has used. */
  readonly idleAnchors = new Set<Tree>();
  /** An anchor is "open" while its own node is being built. */
  private readonly anchors = new Map<string, Tree | "open">();
  /** Null stand-ins for nodes with a reported problem. They are skipped, so that one mistake gives one problem. */
  private readonly broken = new Set<Tree>();
  private readonly yaml = loadYaml();

  private mergedEntries = 0;

  /** In another tool's file, which `isForeign`, any tag is kept, and the later of two equal keys wins. */
  constructor(
    private readonly source: SourceText,
    private readonly isForeign = false,
  ) {}

  /** The root of each document that has keys, up to the first problem. The problems are thrown at the end. */
  *documents(): Generator<Tree & { readonly kind: "map" }> {
    for (const { contents } of composeDocuments(this.source, this.isForeign)) {
      if (!contents) continue;
      this.anchors.clear();
      const tree = this.build(contents);
      const [start] = contents.range;
      if (tree.kind === "map") {
        if (tree.entries.size > 0 && this.problems.length === 0)
          yield { kind: "map", entries: tree.entries, origin: this.source.origin(start) };
      } else if (tree.kind === "list" || !tree.isNull) {
        const cause = causeOnLine(this.source.lineAt(start));
        const hint = 'A configuration file holds "key: value" lines at its top level.';
        this.report(cause ?? { message: "the document is not a mapping", hint }, tree.origin);
      }
    }
    if (this.problems.length > 0) throw new ConfigError(this.problems);
  }

  private build(node: ParsedNode): Tree {
    const origin = originOf(node, this.source);
    if (this.yaml.isAlias(node)) return this.resolve(node, origin);
    const { anchor } = node;
    if (anchor) this.anchors.set(anchor, "open");
    const tree = this.buildContent(node, origin);
    // A node inside this one may have taken the name over.
    if (anchor && this.anchors.get(anchor) === "open") this.anchors.set(anchor, tree);
    if (anchor && node.range[0] === node.range[1]) this.idleAnchors.add(tree);
    return tree;
  }

  private buildContent(node: Exclude<ParsedNode, Alias>, origin: Origin): Tree {
    let tree: Tree;
    if (this.yaml.isMap(node)) tree = { kind: "map", entries: this.entriesOf(node), origin };
    else if (this.yaml.isSeq(node))
      tree = { kind: "list", items: node.items.map((item) => this.build(item)), origin };
    else tree = scalarTree(node, origin, this.source);
    if (isTagSupported(node.tag, tree)) return tree;
    if (this.isForeign) return { ...tree, tag: node.tag };
    const hint = "Remove the tag. If the value itself starts with !, put it in quotes.";
    return this.report({ message: "a tag is unknown, or does not suit its value", hint }, origin);
  }

  private resolve(alias: Alias, origin: Origin): Tree {
    const target = this.anchors.get(alias.source);
    if (target === "open") return this.report({ message: "an alias refers to a node that holds it" }, origin);
    if (target) {
      this.idleAnchors.delete(target);
      return target;
    }
    const hint = "Put a value that starts with * in quotes. An anchor must come first, in the same document.";
    const standIn = this.report({ message: "an alias has no anchor", hint }, origin);
    this.anchors.set(alias.source, standIn);
    return standIn;
  }

  private entriesOf(map: YAMLMap.Parsed): Map<string, Tree> {
    const entries = new Map<string, Tree>();
    const ownKeys = new Map<string, number>();
    for (const pair of map.items) {
      const key = this.build(pair.key);
      const [keyStart, keyEnd] = pair.key.range;
      const value: Tree = pair.value
        ? this.build(pair.value)
        : { kind: "scalar", text: "", isNull: true, origin: this.source.origin(keyEnd) };
      if (this.broken.has(key)) continue;
      if (key.kind !== "scalar") {
        const cause = causeOnLine(this.source.lineAt(keyStart));
        const hint = "Put a key that starts with [ or { in quotes.";
        this.report(cause ?? { message: "a key is a list or a mapping", hint }, this.source.origin(keyStart));
      } else if (isMergeKey(pair.key as Scalar)) this.merge(value, entries, key.origin);
      else {
        const first = ownKeys.get(key.text);
        if (first === undefined) ownKeys.set(key.text, keyStart);
        else if (!this.isForeign)
          this.report(duplicateKey(this.source.origin(first).line), this.source.origin(keyStart));
        entries.set(key.text, value);
      }
    }
    return entries;
  }

  private merge(value: Tree, entries: Map<string, Tree>, origin: Origin): void {
    for (const from of value.kind === "list" ? value.items : [value]) {
      // Entries that lose to another never become properties, but they cost time all the same.
      this.mergedEntries += from.kind === "map" ? Math.max(from.entries.size, 1) : 1;
      if (this.mergedEntries > LIMITS.properties) throw pastLimit(`${LIMITS.properties} merged keys`, origin);
      if (from.kind === "map") {
        for (const [key, tree] of from.entries) if (!entries.has(key)) entries.set(key, tree);
      } else if (!this.broken.has(from)) {
        this.report({ message: "a merge key needs a mapping, or a list of mappings" }, origin);
        return;
      }
    }
  }

  private report(wording: Wording, origin: Origin): Tree {
    if (this.problems.push(syntaxProblem(wording, origin)) >= MOST_SHOWN)
      throw new ConfigError(this.problems);
    const standIn: Tree = { kind: "scalar", text: "", isNull: true, origin };
    this.broken.add(standIn);
    return standIn;
  }
}

function isMergeKey({ type, source, tag }: Scalar): boolean {
  return type === "PLAIN" && source === "<<" && !tag;
}
