// The steps of the scanner within a line: over space and comments, and over one scalar.

import type { Origin } from "@propbind/problems";

const NEWLINE = 0x0a;
const SPACE = 0x20;
export const DOUBLE_QUOTE = 0x22;
const HASH = 0x23;
const SINGLE_QUOTE = 0x27;
export const COMMA = 0x2c;
export const DASH = 0x2d;
export const COLON = 0x3a;
export const OPENING_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
export const CLOSING_BRACKET = 0x5d;
export const OPENING_BRACE = 0x7b;
const BYTE_ORDER_MARK = 0xfeff;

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

  /** The origin of an offset on the current line. */
  origin(offset: number): Origin {
    return { resource: this.resource, line: this.line, column: offset - this.lineStart + 1 };
  }

  /** The code of the current character. */
  peek(): number {
    return this.text.charCodeAt(this.at);
  }

  /** Whether the current character is this one, with a space or the line's end after it. */
  isAtIndicator(code: number): boolean {
    if (this.peek() !== code) return false;
    const next = this.text.charCodeAt(this.at + 1);
    return next === SPACE || next === NEWLINE;
  }

  skipSpaces(): void {
    while (this.peek() === SPACE) this.at++;
  }

  /** Skips spaces, and tells whether at most a comment is left on the line. */
  reachesLineEnd(): boolean {
    this.skipSpaces();
    const code = this.peek();
    return code === NEWLINE || (code === HASH && this.text.charCodeAt(this.at - 1) === SPACE);
  }

  /** Moves to the next line that has content. The current one must have no more. */
  nextLine(): void {
    if (!this.reachesLineEnd()) throw UNSUPPORTED;
    this.leaveLine();
    this.findContent();
  }

  private leaveLine(): void {
    this.at = (this.peek() === NEWLINE ? this.at : this.text.indexOf("\n", this.at)) + 1;
    this.lineStart = this.at;
    this.line++;
  }

  private findContent(): void {
    for (; this.at < this.text.length; this.leaveLine()) {
      this.skipSpaces();
      const code = this.peek();
      if (code === NEWLINE || code === HASH) continue;
      this.indent = this.column();
      if (this.indent === 0 && this.text.startsWith("---", this.at)) break;
      return;
    }
    this.indent = DOCUMENT_END;
  }
}

/** Whether a scalar that starts with this character is quoted. */
export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}

/** Reads a plain or quoted scalar on one line, and leaves the cursor just after it. */
export function scanScalar(cursor: Cursor, isInFlow: boolean): string {
  return isQuote(cursor.peek()) ? scanQuoted(cursor) : scanPlain(cursor, isInFlow);
}

function scanPlain(cursor: Cursor, isInFlow: boolean): string {
  const { text, at: start } = cursor;
  if (!startsPlain(text, start)) throw UNSUPPORTED;
  let end = start;
  for (let at = start; ; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) {
      if (code === NEWLINE) break;
      if (code !== SPACE) throw UNSUPPORTED;
      if (text.charCodeAt(at + 1) === HASH) break;
      continue;
    }
    if (code === COLON && text.charCodeAt(at + 1) <= SPACE) break;
    if (isInFlow) {
      if (code === COMMA || code === CLOSING_BRACKET) break;
      if ("[{}".includes(text.charAt(at))) throw UNSUPPORTED;
    }
    end = at + 1;
  }
  if (isInFlow && text.charCodeAt(end - 1) === COLON) throw UNSUPPORTED;
  cursor.at = end;
  return text.slice(start, end);
}

function startsPlain(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  const isLowercaseLetter = code >= 0x61 && code <= 0x7a;
  if (isLowercaseLetter) return true;
  const character = text.charAt(at);
  if (character === "-") return !" \n,]".includes(text.charAt(at + 1));
  if (character === ".") return !text.startsWith("...", at);
  if (character === "<") return !text.startsWith("<<", at);
  return code > SPACE && code !== BYTE_ORDER_MARK && !"?:,[]{}#&*!|>%@`".includes(character);
}

function scanQuoted(cursor: Cursor): string {
  const { text, at: start } = cursor;
  const quote = cursor.peek();
  let hasEscape = false;
  let end = start + 1;
  for (; ; end++) {
    const code = text.charCodeAt(end);
    if (code < SPACE) throw UNSUPPORTED;
    const isEscape =
      quote === DOUBLE_QUOTE ? code === BACKSLASH : code === quote && text.charCodeAt(end + 1) === quote;
    if (isEscape) {
      hasEscape = true;
      if (text.charCodeAt(++end) < SPACE) throw UNSUPPORTED;
    } else if (code === quote) break;
  }
  cursor.at = end + 1;
  const inside = text.slice(start + 1, end);
  if (!hasEscape) return inside;
  if (quote === SINGLE_QUOTE) return inside.replaceAll("''", "'");
  try {
    // Each of JSON's escapes means the same in YAML.
    return JSON.parse(`"${inside}"`) as string;
  } catch {
    throw UNSUPPORTED;
  }
}
