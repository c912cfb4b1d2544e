import { lines, quoted } from "../terminal/terminal.ts";
import { escapePlaceholders, type FileFormat } from "./file-format.ts";
import { EMPTY_WORDS } from "./setting-text.ts";
import { isSetting, type Tree, treeOf } from "./setting-tree.ts";

/** YAML allows no longer key without a `?` before it. */
const LONGEST_KEY = 1000;

/** Block YAML, with each value on one line. */
export const yamlFormat: FileFormat = (settings) => ({ text: lines(write(treeOf(settings))) });

function write(tree: Tree): string[] {
  if (isSetting(tree)) return [tree.empty ? EMPTY_WORDS[tree.empty] : scalar(escapePlaceholders(tree))];
  return [...tree.entries()].flatMap(([key, member]) => {
    const inner = write(member);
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
