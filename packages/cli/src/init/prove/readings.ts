import { Binder, type BindRecord, type NameRecord } from "@propbind/binder";
import { outcomeOf } from "@propbind/binder/internal";
import { canonicalKey, joinName } from "@propbind/names";
import { plainLoader } from "@propbind/node-config/internal";
import { PlaceholderResolver, type Property, type PropertySource } from "@propbind/sources";
import { deriveSource, isEnvironment, isPlainObject, remembered } from "@propbind/sources/internal";
import { settingsOf } from "../../settings/settings.ts";
import { isWrittenAsText } from "../infer/collect-samples.ts";
import { settingsIn } from "../infer/secret-pieces.ts";
import { loaderOf, readBytes } from "../read/folder-files.ts";
import type { Project, View } from "../read/project.ts";
import { startOf } from "../read/read-project.ts";

/** The single values and the empty sections of a configuration, by a key that both sides of a proof share. */
export type Values = Map<string, { readonly name: string; readonly value: unknown }>;

type Tree = Map<string, unknown>;

/** What stands for a section or a list with nothing in it. */
const [EMPTY_SECTION, EMPTY_LIST] = [Symbol("an empty section"), Symbol("an empty list")];
const EMPTIES = { null: null, map: EMPTY_SECTION, list: EMPTY_LIST };

/** What stands for a value of Spring's files whose placeholder none of them resolves. */
export const AWAITED: unique symbol = Symbol("awaited");

/**
 * The values that the old code got in one view, found without the binder: files are merged as node-config merges
 * them, and the highest `.env` file has a variable, as with dotenv. `env` is the name of the variables' section.
 */
export function plainReading({ sources }: View, { cwd, expands, nodeConfig }: Project, env: string): Values {
  const root: Tree = new Map();
  const variables: Tree = new Map();
  const resolver = new PlaceholderResolver(sources);
  const reread = rereader(cwd);
  for (const source of sources.toReversed()) {
    const lists = new Set<Tree>();
    if (isEnvironment({ source })) {
      for (const one of settingsIn(source))
        variables.set(one.key, expands ? resolver.resolve(asDotenvExpand(one)).text : one.value);
    } else
      for (const one of settingsIn(nodeConfig ? source : reread(source))) {
        // A load has only finite numbers, and keeps YAML's others as text.
        const isNumber = /^[-+]?\.(?:inf|nan)$/i.test(one.value) && !isWrittenAsText(one, source);
        put(root, isNumber ? { ...one, type: "number" } : one, lists);
      }
  }
  // A variable that node-config maps is a value of that key.
  for (const { key, keys, variable } of nodeConfig?.mappings ?? []) {
    const value = variables.get(variable);
    if (variables.delete(variable) && value) put(root, { key, keys, value: String(value) }, new Set());
  }
  if (variables.size > 0) root.set(env, variables);
  return leavesIn(root);
}

/** A variable as dotenv-expand reads it, in any quotes: `\$` is a dollar, `$NAME` needs no braces, and one that is not set is blank. */
function asDotenvExpand(variable: Property): Property {
  const value = variable.value.replace(
    /\\\$(?!\{)|(?<!\\)\$(?:([A-Za-z_]\w*)|\{(\w+)\})/g,
    (_, bare, braced) => (bare || braced ? `\${${bare ?? braced}:-}` : "$"),
  );
  return { ...variable, value, literal: false, shell: true };
}

/**
 * Makes a function that gives a document as a plain parser reads it: a load keeps `1.10` and `0xFF` as text, and
 * such a parser does not. Each file is parsed once, however many documents it has.
 */
function rereader(cwd: string): (source: PropertySource) => PropertySource {
  const documentsByLine = remembered((path) => {
    const loader = loaderOf(path);
    const documents = loader ? plainLoader(loader).load(readBytes(cwd, path), path) : [];
    return new Map(documents.map((properties) => [properties[0]?.origin.line, properties]));
  });
  return (source) => {
    const start = startOf(source);
    const own = start?.line && documentsByLine(start.resource).get(start.line);
    return own ? deriveSource(source, own) : source;
  };
}

/** Sections merge, and all else replaces what was there. `lists` are those that the property's file has begun. */
function put(
  root: Tree,
  { key, keys, value, type, empty }: Omit<Property, "origin">,
  lists: Set<Tree>,
): void {
  const path = keys ?? key.match(/\[\d+\]|[^.[]+/g) ?? [];
  let tree = root;
  for (const [i, step] of path.slice(0, -1).entries()) {
    const [old, isList] = [tree.get(step), /^\[\d+\]$/.test(path[i + 1] ?? "")];
    const isKept = old instanceof Map && (isList ? lists.has(old) : !old.has("[0]"));
    tree = isKept ? old : (tree.set(step, new Map()).get(step) as Tree);
    if (isList) lists.add(tree);
  }
  const last = path.at(-1) ?? "";
  const old = tree.get(last);
  if (empty === "map" && old instanceof Map && !old.has("[0]")) return;
  const typed = type === "number" ? Number(value) : type ? value.toLowerCase() === "true" : value;
  tree.set(last, empty ? EMPTIES[empty] : typed);
}

/** The values of Spring's files, as `propbind print` shows them. A variable counts only where it sets a key. */
export function springReading({ sources }: View): Values {
  const reading: Values = new Map();
  const onRecord = (bind: BindRecord): void => {
    for (const { name, text, empty, failure, isGuessed, record } of settingsOf(bind, "", true)) {
      const typed = record.winner?.property.type ? JSON.parse(text.toLowerCase()) : text;
      const value = failure ? AWAITED : empty ? EMPTIES[empty] : typed;
      if (!isGuessed) reading.set(byLetters([name]), { name, value });
    }
  };
  const settings = sources.map((source) => ({ ...source, properties: () => settingsIn(source) }));
  new Binder(settings, { placeholders: sources }).bindAll([], { onRecord });
  return reading;
}

/** What a failed load makes of each single value. A record's own value lacks each section and list in which anything has failed. */
export function boundSoFar({ value, children, shape }: NameRecord): unknown {
  const stepTo = ({ label, place }: NameRecord): string =>
    typeof label === "number" ? `[${label}]` : String(place.key);
  if (children.length > 0) return new Map(children.map((child) => [stepTo(child), boundSoFar(child)]));
  const checked = value === undefined ? undefined : outcomeOf(shape.check, value);
  return checked && !checked.issues ? checked.value : value;
}

/** A loaded map does not show which keys had brackets, so those count by their letters too. */
export const byLetters = (path: readonly string[]): string =>
  canonicalKey(path.join(".").replace(/[[\]]/g, ".")).replace(/[.[\]]/g, "");

/** The leaves of a tree or of a loaded value. An instance of a class is one. */
export function leavesIn(root: unknown, keyOf: (path: readonly string[]) => string = JSON.stringify): Values {
  const reading: Values = new Map();
  function visit(value: unknown, path: readonly string[]): void {
    const members = entriesIn(value);
    for (const [key, member] of members ?? []) visit(member, [...path, key]);
    if (members?.length || value === undefined || path.length === 0) return;
    const leaf = !members ? value : Array.isArray(value) ? EMPTY_LIST : EMPTY_SECTION;
    reading.set(keyOf(path), { name: path.reduce(joinName, ""), value: leaf });
  }
  visit(root, []);
  return reading;
}

function entriesIn(value: unknown): [string, unknown][] | undefined {
  if (value instanceof Map) return [...value];
  if (Array.isArray(value)) return value.map((item, i) => [`[${i}]`, item]);
  return isPlainObject(value) ? Object.entries(value) : undefined;
}
