import { quoted } from "../terminal/terminal.ts";
import { escapePlaceholders, type FileFormat } from "./file-format.ts";
import { EMPTY_WORDS } from "./setting-text.ts";
import { isSetting, type Tree, treeOf } from "./setting-tree.ts";

/** Nested JSON. Every value is a string, since only a schema could give it another type. */
export const jsonFormat: FileFormat = (settings) => ({ text: `${write(treeOf(settings), "")}\n` });

/** An object would move keys that are numbers to the front, so `JSON.stringify` is not used on the whole. */
function write(tree: Tree, indent: string): string {
  if (isSetting(tree)) return tree.empty ? EMPTY_WORDS[tree.empty] : quoted(escapePlaceholders(tree));
  const [open, close] = tree instanceof Map ? "{}" : "[]";
  const members = [...tree.entries()].map(
    ([key, member]) =>
      `${indent}  ${typeof key === "string" ? `${quoted(key)}: ` : ""}${write(member, `${indent}  `)}`,
  );
  return members.length === 0 ? "{}" : `${open}\n${members.join(",\n")}\n${indent}${close}`;
}
