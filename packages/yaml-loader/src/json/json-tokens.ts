import { ConfigError, type Origin } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import type { TextLines } from "@propbind/sources/internal";
import { CODE_FENCE, CURLY_QUOTES, syntaxProblem, type Wording } from "../refusals.ts";

/** Steps through JSON with LF line ends, and skips its comments. It always rests on the first character of a token. */
export class JsonTokens {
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
