import { writtenName } from "@propbind/names/internal";
import { groupBy } from "../settings/group-by.ts";
import type { Setting } from "../settings/settings.ts";
import { lines, quoted } from "../terminal/terminal.ts";
import { escapePlaceholders, type FileFormat } from "./file-format.ts";
import { EMPTY_WORDS } from "./setting-text.ts";

/** Settings as YAML and JSON nest them. */
type Tree = Setting | readonly Tree[] | ReadonlyMap<string, Tree>;

const treeOf = (settings: readonly Setting[]): Tree => new Map(entriesOf(settings, 0));

/** The entries for the elements that settings have at `depth`. Each key spells a name from `start` on. */
function entriesOf(settings: readonly Setting[], depth: number, start = depth): [string, Tree][] {
  const below = settings.filter(({ elements }) => elements.length > depth);
  const groups = groupBy(below, ({ elements }) => writtenName(elements.slice(depth, depth + 1)));
  return [...groups.values()].flatMap((group): [string, Tree][] => {
    const name = group[0].elements.slice(start, depth + 1);
    // The loaders put no dot before a bracket, not even one that is never closed and so is text.
    const key = (!name[0]?.indexed && name[0]?.text.startsWith("[") ? "." : "") + writtenName(name);
    const own = group.findLast(({ elements }) => elements.length === depth + 1);
    // A name can have a value and keys below it, as loggers do. Those keys then stand beside it, with dots.
    if (own) return [[key, own], ...entriesOf(group, depth + 1, start)];
    const members = entriesOf(group, depth + 1);
    const isArray = members.every(([index], i) => index === `[${i}]`);
    return [[key, isArray ? members.map(([, item]) => item) : new Map(members)]];
  });
}

const isSetting = (tree: Tree): tree is Setting => "elements" in tree;

/** Nested JSON. Every value is a string, since only a schema could give it another type. */
export const jsonFormat: FileFormat = (settings) => ({ text: `${jsonOf(treeOf(settings), "")}\n` });

/** An object would move keys that are numbers to the front, so `JSON.stringify` is not used on the whole. */
function jsonOf(tree: Tree, indent: string): string {
  if (isSetting(tree)) return tree.empty ? EMPTY_WORDS[tree.empty] : quoted(escapePlaceholders(tree));
  const [open, close] = tree instanceof Map ? "{}" : "[]";
  const members = [...tree.entries()].map(
    ([key, member]) =>
      `${indent}  ${typeof key === "string" ? `${quoted(key)}: ` : ""}${jsonOf(member, `${indent}  `)}`,
  );
  return members.length === 0 ? "{}" : `${open}\n${members.join(",\n")}\n${indent}${close}`;
}

/** YAML allows no longer key without a `?` before it. */
const LONGEST_KEY = 1000;

/** Block YAML, with each value on one line. */
export const yamlFormat: FileFormat = (settings) => ({ text: lines(yamlOf(treeOf(settings))) });

function yamlOf(tree: Tree): string[] {
  if (isSetting(tree)) return [tree.empty ? EMPTY_WORDS[tree.empty] : scalar(escapePlaceholders(tree))];
  return [...tree.entries()].flatMap(([key, member]) => {
    const inner = yamlOf(member);
    if (typeof key === "number") return inner.map((line, i) => `${i === 0 ? "- " : "  "}${line}`);
    const written = scalar(key);
    const isLong = written.length > LONGEST_KEY;
    const head = isLong ? ":" : `${written}:`;
    const entry = isSetting(member) ? [`${head} ${inner[0]}`] : [head, ...inner.map((line) => `  ${line}`)];
    return isLong ? [`? ${written}`, ...entry] : entry;
  });
}

/** Without quotes only if every YAML reader gives the same text back, or the number or boolean that it spells. */
function scalar(text: string): string {
  const isWord =
    /^[a-z/_][\w./@+=:-]*$/i.test(text) && !/:$|^(?:null|y|n|yes|no|on|off|true|false)$/i.test(text);
  const isAmount = /^(?:0|-?[1-9]\d{0,14})(?:[a-z]{1,2})?$/i.test(text);
  return isWord || isAmount || text === "true" || text === "false" ? text : quoted(text);
}
