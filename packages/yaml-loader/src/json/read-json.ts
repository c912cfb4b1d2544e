import { ConfigError, LIMITS, type Origin } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import type { Property } from "@propbind/sources";
import { DocumentList, keySegment, TextLines } from "@propbind/sources/internal";
import { CODE_FENCE, CURLY_QUOTES, duplicateKey, syntaxProblem, tooDeep, type Wording } from "../refusals.ts";

/** Reads JSON with LF line ends. */
export function readJson(text: string, resource: string): Property[][] {
  const tokens = new JsonTokens(new TextLines(text, resource));
  const list = new DocumentList();
  if (tokens.peek() === "") return [];
  if (!tokens.take("{")) throw tokens.unexpected("an object", "A configuration file is one { } object.");
  if (!tokens.take("}")) readMembers(tokens, list, "", 1);
  if (tokens.peek() !== "") throw tokens.unexpected("the end of the file");
  list.close();
  return list.documents;
}

function readValue(tokens: JsonTokens, list: DocumentList, name: string, depth: number): void {
  const origin = tokens.origin();
  if (depth > LIMITS.nesting) throw tooDeep(origin);
  if (tokens.take("{")) {
    if (tokens.take("}")) list.addEmpty(name, origin, "map");
    else readMembers(tokens, list, name, depth + 1);
  } else if (tokens.take("[")) {
    if (tokens.take("]")) list.addEmpty(name, origin, "list");
    else readItems(tokens, list, name, depth + 1);
  } else if (tokens.peek() === '"') {
    const { value, written } = tokens.readString();
    list.addText(name, value, origin, written);
  } else {
    const written = tokens.readLiteral();
    if (written === "null") list.addNull(name, origin, written);
    else list.addPlain(name, written, origin);
  }
}

function readMembers(tokens: JsonTokens, list: DocumentList, path: string, depth: number): void {
  const lines = new Map<string, number | undefined>();
  do {
    if (tokens.peek() !== '"') throw tokens.unexpected("a key in double quotes");
    const origin = tokens.origin();
    const key = tokens.readString().value;
    if (lines.has(key)) throw tokens.error(duplicateKey(lines.get(key)), origin);
    lines.set(key, origin.line);
    if (!tokens.take(":")) throw tokens.unexpected("a colon");
    list.enter(depth, key);
    readValue(tokens, list, path + keySegment(key, path === ""), depth);
  } while (hasMore(tokens, "}"));
}

function readItems(tokens: JsonTokens, list: DocumentList, path: string, depth: number): void {
  let index = 0;
  do {
    list.enter(depth, index);
    readValue(tokens, list, `${path}[${index++}]`, depth);
  } while (hasMore(tokens, "]"));
}

function hasMore(tokens: JsonTokens, closing: string): boolean {
  if (tokens.take(closing)) return false;
  if (!tokens.take(",")) throw tokens.unexpected(`a comma or ${closing}`);
  return !tokens.take(closing);
}

/** Steps through JSON with LF line ends, and skips its comments. It always rests on the first character of a token. */
class JsonTokens {
  private readonly literal = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
  private readonly text: string;
  private at = 0;

  constructor(private readonly lines: TextLines) {
    this.text = lines.text;
    this.moveTo(0);
  }

  origin(): Origin {
    return this.lines.origin(this.at);
  }

  /** The current character, or "" at the end. */
  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Moves past this punctuation if it is next. */
  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.moveTo(this.at + 1);
    return true;
  }

  /** A number, `true`, `false` or `null`, as written. */
  readLiteral(): string {
    this.literal.lastIndex = this.at;
    const written = this.literal.exec(this.text)?.[0];
    if (!written || /[\w.]/.test(this.text.charAt(this.literal.lastIndex)))
      throw this.unexpected("a value", "Put text in double quotes, and write numbers as plain decimals.");
    this.moveTo(this.literal.lastIndex);
    return written;
  }

  /** A string, and the text between its quotes. */
  readString(): { value: string; written: string } {
    const { text, at } = this;
    let isPlain = true;
    let end = at + 1;
    for (; text[end] !== '"'; end++) {
      if (end >= text.length || text[end] === "\n") {
        if (/[“”][\s,}\]]*$/.test(text.slice(Math.max(at, end - 20), end))) throw this.error(CURLY_QUOTES);
        throw this.error({
          message: "a string is not closed on its line",
          hint: "Write a line break as \\n.",
        });
      }
      if (text[end] === "\\" || text.charCodeAt(end) < 0x20) isPlain = false;
      if (text[end] === "\\") end++;
    }
    const written = text.slice(at + 1, end);
    const value = isPlain ? written : this.unescape(text.slice(at, end + 1));
    this.moveTo(end + 1);
    return { value, written };
  }

  /** The error for finding the current token instead of what was `expected`. */
  unexpected(expected: string, hint?: string): ConfigError {
    const character = this.peek();
    if (character === "") return this.error({ message: `the file ends where JSON needs ${expected}` });
    if (this.text.startsWith("```", this.at)) return this.error(CODE_FENCE);
    if (character === "#")
      return this.error({ message: "JSON has no comments that start with #", hint: "Start it with //." });
    // A string that a curly quote should have closed runs on to the next straight one, just before this token.
    const isAfterCurly = /[“”][\s,:{}[\]]+"$/.test(this.text.slice(Math.max(this.at - 20, 0), this.at));
    if ("“”„‘’".includes(character) || isAfterCurly) return this.error(CURLY_QUOTES);
    if (character === "'")
      return this.error({ message: "JSON has no single quotes", hint: "Use double quotes." });
    return this.error({ message: `JSON needs ${expected} here`, ...(hint && { hint }) });
  }

  error(wording: Wording, origin: Origin = this.origin()): ConfigError {
    return new ConfigError([syntaxProblem(wording, origin)]);
  }

  private unescape(quoted: string): string {
    const message = "a string holds an escape that is not valid, or a control character";
    const value = unlessThrown<string>(() => JSON.parse(quoted));
    if (value !== undefined) return value;
    throw this.error({ message, hint: "Write two backslashes for one, and \\t for a tab." });
  }

  private moveTo(offset: number): void {
    let commentEnd = 0;
    for (this.at = offset; ; this.at++) {
      const character = this.peek();
      if (character === "/" && this.at >= commentEnd) commentEnd = this.endOfComment();
      if (character !== "\n" && character !== " " && character !== "\t" && this.at >= commentEnd) return;
    }
  }

  /** The offset just past the comment that starts here, or 0 if none does. */
  private endOfComment(): number {
    const { text, at } = this;
    if (text[at + 1] === "/") return text.indexOf("\n", at) + 1 || text.length;
    if (text[at + 1] !== "*") return 0;
    const end = text.indexOf("*/", at + 2);
    if (end < 0) throw this.error({ message: "a comment is not closed", hint: "End it with */." });
    return end + 2;
  }
}
