import type { Origin } from "@propbind/problems";

/** Thrown at the first thing that the scanner does not read. The file then goes to the full parser. */
export const UNSUPPORTED: unique symbol = Symbol();

/** The indent at a `---` line and at the end of the text, which ends every open block. */
export const DOCUMENT_END = -1;

/** The scanner's place in a text whose lines all end in LF. It moves over all that is not content. */
export class Cursor {
  at = 0;
  /** Spaces before the content of the current line. */
  indent = 0;
  private line = 1;
  private lineStart = 0;

  constructor(
    readonly text: string,
    private readonly resource: string,
  ) {
    this.findContent();
  }

  /** 0-based. */
  column(): number {
    return this.at - this.lineStart;
  }

  origin(): Origin {
    return { resource: this.resource, line: this.line, column: this.at - this.lineStart + 1 };
  }

  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Whether the current character is this one, with a space or the line's end after it. */
  isAtIndicator(character: string): boolean {
    const next = this.text[this.at + 1];
    return this.peek() === character && (next === " " || next === "\n");
  }

  skipSpaces(): void {
    while (this.peek() === " ") this.at++;
  }

  /** Skips spaces, and tells whether at most a comment is left on the line. */
  reachesLineEnd(): boolean {
    this.skipSpaces();
    return this.peek() === "\n" || (this.peek() === "#" && this.text[this.at - 1] === " ");
  }

  /** Moves to the next line that has content. The current one must have no more. */
  nextLine(): void {
    if (!this.reachesLineEnd()) throw UNSUPPORTED;
    this.leaveLine();
    this.findContent();
  }

  private leaveLine(): void {
    this.at = this.text.indexOf("\n", this.at) + 1;
    this.lineStart = this.at;
    this.line++;
  }

  private findContent(): void {
    for (; this.at < this.text.length; this.leaveLine()) {
      this.skipSpaces();
      if (this.peek() === "\n" || this.peek() === "#") continue;
      this.indent = this.column();
      if (this.indent === 0 && this.text.startsWith("---", this.at)) break;
      return;
    }
    this.indent = DOCUMENT_END;
  }
}
