import type { Origin } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { TextLines } from "@propbind/sources/internal";

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", r: "\r", n: "\n", f: "\f" };

const isBlank = (character: string): boolean => character === " " || character === "\t" || character === "\f";

/** Steps through `.properties` text with LF line ends, undoing escapes and joining continued lines. */
export class CharacterReader {
  /** The current character. It is empty at the end of a logical line. */
  character = "";
  #isEscaped = false;
  #start = 0;
  #next = 0;
  readonly #text: string;

  constructor(private readonly lines: TextLines) {
    this.#text = lines.text;
  }

  /** Where the current character is written. */
  get origin(): Origin {
    return this.lines.origin(this.#start);
  }

  /** The offset of the current character, for `writtenSince`. */
  get offset(): number {
    return this.#start;
  }

  /** The text from an offset up to the current character, with its escapes as they are written. */
  writtenSince(offset: number): string {
    return this.#text.slice(offset, this.#start);
  }

  /** Moves to the first character of the next line that is not a blank. False at the end of the text. */
  nextLine(): boolean {
    if (this.#next >= this.#text.length) return false;
    this.#skipIndent();
    this.advance();
    return true;
  }

  advance(): void {
    while (this.#text.startsWith("\\\n", this.#next)) {
      this.#next += 2;
      this.#skipIndent();
    }
    this.#start = this.#next;
    const character = this.#text.charAt(this.#next++);
    this.#isEscaped = character === "\\";
    if (this.#isEscaped) this.character = this.#readEscape();
    else this.character = character === "\n" ? "" : character;
  }

  /** Whether the current character is this one, written without a backslash. */
  isAt(character: string): boolean {
    return this.character === character && !this.#isEscaped;
  }

  skipBlanks(): void {
    while (this.isAtBlank()) this.advance();
  }

  isAtBlank(): boolean {
    return isBlank(this.character) && !this.#isEscaped;
  }

  /** Reads up to the end of the logical line, or to the character at which `isEnd` holds. */
  readUntil(isEnd: () => boolean): string {
    let read = "";
    // Slices, since a string grown by single characters takes many times its length in memory.
    let from = this.#start;
    let to = from;
    for (; this.character !== "" && !isEnd(); this.advance()) {
      if (this.#isEscaped || this.#start !== to) {
        read += this.#text.slice(from, to) + this.character;
        from = this.#next;
      }
      to = this.#next;
    }
    return read + this.#text.slice(from, to);
  }

  /** Skips the rest of the line, in which a backslash means nothing, and gives the whole line. */
  readComment(): string {
    const line = this.lines.lineAt(this.#start);
    this.#next = this.#text.indexOf("\n", this.#start) + 1 || this.#text.length;
    return line.replace(/\n$/, "");
  }

  #skipIndent(): void {
    while (isBlank(this.#text.charAt(this.#next))) this.#next++;
  }

  #readEscape(): string {
    const letter = this.#text.charAt(this.#next++);
    if (letter !== "u") return ESCAPES[letter] ?? letter;
    const digits = this.#text.slice(this.#next, this.#next + 4);
    this.#next += 4;
    if (/^[\da-f]{4}$/i.test(digits)) return String.fromCharCode(Number.parseInt(digits, 16));
    const message = "a Unicode escape needs four hexadecimal digits";
    const hint = "A backslash starts an escape. For a backslash itself, as in a Windows path, write two.";
    throw configError("syntax", message, { origin: this.origin, hint });
  }
}
