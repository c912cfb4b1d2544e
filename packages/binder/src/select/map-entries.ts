import { joinName, PropertyName } from "@propbind/names";
import { findNodes, type PropertySource, type SourceNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { labelOf } from "../session/nodes.ts";
import { Claims, type Place } from "../session/place.ts";

/** How far a key reaches: to the value, to a secret's value or `_FILE`, to the first index, or over one element. */
export type Reach = "value" | "secret" | "index" | "element";

/** A key of a map, with its nodes in all sources. */
export interface Entry {
  readonly text: string;
  readonly label: string;
  nodes: SourceNode[];
}

/**
 * The entries of a map. Keys that differ only in spelling are one entry if they come from
 * different sources, and keep the first spelling: that of `known`, or of the highest file.
 */
export function mapEntries(place: Place, reach: Reach, known: readonly string[]): Entry[] {
  const entries = new Entries(known);
  const variables = place.nodes.filter(isVariable);
  for (const node of place.nodes) if (!isVariable(node)) collect(node, "", "");

  // A variable cannot say where its key ends, so the keys that are known get the first pick.
  if (variables.length > 0 && entries.list.length > 0) {
    const claims = place.claims ?? new Claims();
    place.claims = claims;
    for (const entry of entries.list) {
      for (const node of findNodes(variables, PropertyName.adapt(entry.text).elements)) {
        if (claims.get(node) === "subtree" && !entry.nodes.length) continue;
        claims.set(node, reach === "element" ? "subtree" : "value");
        entry.nodes.push(node);
      }
    }
  }
  for (const node of variables) collect(node, "", "");
  return entries.list.filter(({ nodes }) => nodes.length > 0);

  function collect(parent: SourceNode, parentText: string, parentLabel: string): void {
    for (const node of parent.children) {
      const claim = place.claims?.get(node);
      if (claim === "subtree" || (reach === "index" && parentText !== "" && isListIndex(node))) continue;
      if (reach === "secret" && parentText !== "" && isFilePointer(node)) continue;
      const own = labelOf(node);
      const part = node.element.indexed ? node.element.text : own;
      const text = parentText === "" ? part : `${parentText}.${part}`;
      const label = parentLabel === "" ? own : joinName(parentLabel, own);
      const endsHere =
        reach === "element" ||
        node.property ||
        (reach !== "value" && node.children.some(reach === "index" ? isListIndex : isFilePointer));
      if (endsHere && !claim) entries.add(text, label, node);
      if (reach !== "element") collect(node, text, label);
    }
  }
}

/** A map's key as a part of a name. */
export const labelOfKey = (key: string): string => (/^[\w.-]+$/.test(key) ? key : `[${key}]`);

/** Whether a node is an item even where no shape says that it is in a list. */
export const isListIndex = (node: SourceNode): boolean =>
  (node.element.indexed || isVariable(node)) && /^\d+$/.test(node.element.text);

const isFilePointer = (node: SourceNode): boolean =>
  isVariable(node) && node.element.uniform === "file" && node.children.length === 0;

class Entries {
  readonly list: Entry[] = [];
  readonly #byText = new Map<string, Entry>();
  /** Only the entries of earlier sources: within a source, each spelling is a key of its own. */
  readonly #byIdentity = new Map<string, Entry>();
  #settled = 0;
  #source: PropertySource | undefined;

  constructor(known: readonly string[]) {
    for (const text of known) this.#create({ text, label: labelOfKey(text), nodes: [] });
  }

  add(text: string, label: string, node: SourceNode): void {
    if (node.source !== this.#source) {
      this.#source = node.source;
      for (const entry of this.list.slice(this.#settled)) {
        const identity = identityOf(entry.label);
        if (!this.#byIdentity.has(identity)) this.#byIdentity.set(identity, entry);
      }
      this.#settled = this.list.length;
    }
    const entry =
      this.#byText.get(text) ?? (this.#settled > 0 ? this.#byIdentity.get(identityOf(label)) : undefined);
    if (entry) entry.nodes.push(node);
    else this.#create({ text, label, nodes: [node] });
  }

  #create(entry: Entry): void {
    this.list.push(entry);
    this.#byText.set(entry.text, entry);
  }
}

/** Ignores case, and `-` and `_` inside words, outside brackets. Other symbols count: `/a/*` is not `/a/**`. */
function identityOf(label: string): string {
  return label
    .replace(/\.?\[([^\]]*)\]|[^[]+/g, (part, exact?: string) =>
      exact === undefined ? part.toLowerCase().replace(/(?<=[^.])[-_]/g, "") : `.${exact}`,
    )
    .replace(/^\./, "");
}
