import { PropertyName } from "@propbind/names";
import type { PropertySource } from "@propbind/sources";
import { isListIndex } from "../../settings/spelling.ts";
import { lettersOfSteps, type Step } from "./sample.ts";

/** The lines of comment that stand above a key, and the one that follows it on its own line. */
export interface Comment {
  readonly above: readonly string[];
  readonly after: string | undefined;
}

/** How a format writes comments and sections. The first group of a comment's pattern is its text. */
interface Syntax {
  readonly ownLine: RegExp;
  readonly afterValue?: RegExp;
  readonly nestsByIndent?: boolean;
  readonly table?: RegExp;
  /** A line that matches makes the next one a part of its value. */
  readonly continued?: RegExp;
}

const HASH: Syntax = {
  ownLine: /^\s*#+(.*)/s,
  afterValue: /^(?:"(?:\\.|[^"\\])*"|'[^']*'|[^#"'])*?(?:^|\s)#(.*)/,
};

function syntaxOf(resource: string): Syntax {
  if (/\.ya?ml$/.test(resource)) return { ...HASH, nestsByIndent: true };
  if (resource.endsWith(".toml")) return { ...HASH, table: /^\s*\[\[?([^\]]*)\]\]?(.*)/ };
  if (resource.endsWith(".properties")) return { ownLine: /^\s*[#!]+(.*)/s, continued: /\\$/ };
  if (!/\.jsonc?$/.test(resource)) return HASH;
  const ownLine = /^\s*(?:\/\/+|\/\*+|\*(?!\/)|(?=\*\/))(.*?)(?:\*\/\s*)?$/s;
  return { ownLine, afterValue: /^(?:"(?:\\.|[^"\\])*"|[^"/])*\/\/(.*)/, nestsByIndent: true };
}

const KEY = /^([\s-]*)(?:export\s+)?("[^"]*"|'[^']*'|[^\s"'#=:-][^\s=:]*)\s*[:=](.*)/;

/** A setting that is commented out. It is no description, and it may hold an old password. */
const DISABLED =
  /^(?:- |export )?(?:[\w.[\]-]+ ?=|[a-z"'][\w.[\]"'-]*:(?: *\S+| *["'[$].*)?(?: +#.*)?$)|^\[[\w.[\]]+\]$|^- \S+$/;

/** What a file's comments are filed under. The items of a list share their comments. */
export const commentKey = (steps: readonly Step[]): string =>
  lettersOfSteps(steps.filter((step) => !isListIndex(step)));

/**
 * The comments of a file. The loaders drop them, so this follows the lines by their indentation and
 * their table headers. Where that misreads a line, a comment is lost or misplaced, and nothing else.
 */
export function findComments(source: PropertySource, resource: string): Map<string, Comment> {
  const syntax = syntaxOf(resource);
  const comments = new Map<string, Comment>();
  let parents: { readonly indent: number; readonly key: string }[] = [];
  let above: string[] = [];
  for (let number = 1, line = source.line?.(1); line !== undefined; line = source.line?.(++number)) {
    const start = line.slice(0, 2000);
    const text = syntax.ownLine.exec(start)?.[1];
    if (text !== undefined) {
      above = DISABLED.test(text.trim()) ? [] : [...above.slice(-49), text];
      continue;
    }
    const table = syntax.table?.exec(start);
    const [lead = "", written, rest = ""] = table
      ? ["", ...table.slice(1)]
      : (KEY.exec(start)?.slice(1) ?? []);
    if (written !== undefined) {
      const indent = table ? -1 : syntax.nestsByIndent ? lead.length : 0;
      parents = parents.filter((parent) => parent.indent < indent);
      const { elements } = PropertyName.adapt(written.replace(/["']/g, ""));
      const key = (parents.at(-1)?.key ?? "") + commentKey(elements);
      parents.push({ indent, key });
      const after = syntax.afterValue?.exec(rest)?.[1];
      if (!comments.has(key) && (above.length > 0 || after)) comments.set(key, { above, after });
    }
    while (syntax.continued?.test(source.line?.(number) ?? "")) number++;
    above = [];
  }
  return comments;
}
