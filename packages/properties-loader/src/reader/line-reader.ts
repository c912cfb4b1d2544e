import { configError } from "@propbind/problems/internal";
import type { TextLines } from "@propbind/sources/internal";

export const BLANKS = " \t\f";
const CONTINUATION = "\\\n";

/** A continuation with the next line's indent, a Unicode escape, or a backslash and any other character. */
const ESCAPE = /\\\n[ \t\f]*|\\u[\da-fA-F]{4}|\\./gs;
const ESCAPED: Readonly<Record<string, string>> = { t: "\t", r: "\r", n: "\n", f: "\f", "\n": "" };

/** Steps through `.properties` text with LF line ends, undoing escapes and joining continued lines. */
export class LineReader {
  offset = 0;

  constructor(readonly lines: TextLines) {}

  /** The current character as written, or "" at the end of a logical line. A backslash that ends the text is dropped. */
  peek(): string {
    const { text } = this.lines;
    const character = text.charAt(this.offset);
    return character === "\n" || (character === "\\" && this.offset === text.length - 1) ? "" : character;
  }

  /** Moves past the current character if it is this one. */
  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.#advance(1);
    return true;
  }

  /** Skips blanks, also over continued lines. */
  skipBlanks(): void {
    for (;;) {
      if (this.lines.text.startsWith(CONTINUATION, this.offset)) this.offset += CONTINUATION.length;
      else if (this.peek() !== "" && BLANKS.includes(this.peek())) this.offset++;
      else return;
    }
  }

  /** Skips the rest of the line, in which a backslash means nothing. */
  nextLine(): void {
    const { text } = this.lines;
    this.offset = text.indexOf("\n", this.offset) + 1 || text.length;
  }

  /** Reads up to the end of the logical line, or to the first of the characters `ends` that is not escaped. */
  readUntil(ends: string): { value: string; written: string } {
    const start = this.offset;
    for (let next = this.peek(); next !== "" && !ends.includes(next); next = this.peek())
      this.#advance(next === "\\" ? 2 : 1);
    const written = this.lines.text.slice(start, this.offset);
    if (!written.includes("\\")) return { value: written, written };
    const value = written.replace(ESCAPE, (match, index: number) => this.#unescape(match, start + index));
    return { value, written };
  }

  #advance(length: number): void {
    this.offset += length;
    if (this.lines.text.startsWith(CONTINUATION, this.offset)) this.skipBlanks();
  }

  #unescape(written: string, offset: number): string {
    const letter = written.charAt(1);
    if (letter !== "u") return ESCAPED[letter] ?? letter;
    if (written.length > 2) return String.fromCharCode(Number.parseInt(written.slice(2), 16));
    const message = "a Unicode escape needs four hexadecimal digits";
    const hint = "A backslash starts an escape. For a backslash itself, as in a Windows path, write two.";
    throw configError("syntax", message, { origin: this.lines.origin(offset), hint });
  }
}
