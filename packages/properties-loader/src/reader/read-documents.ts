import { configError } from "@propbind/problems/internal";
import { hasUnescapedPath, type Property } from "@propbind/sources";
import { Assignments, TextLines, type Warn } from "@propbind/sources/internal";

/** Reads `.properties` text with LF line ends. */
export function readDocuments(text: string, resource: string, onWarning: Warn): Property[][] {
  const lines = new TextLines(text, resource);
  const documents = new Assignments(onWarning);
  let commentMarkAbove = "";
  for (const reader = new LineReader(lines); reader.offset < text.length; reader.nextLine()) {
    reader.skipBlanks();
    const mark = reader.peek();
    if (mark !== "#" && mark !== "!") {
      commentMarkAbove = "";
      readEntry(reader, documents);
      continue;
    }
    // Next to another comment, `#---` is taken for part of a banner.
    const isSeparator = /^[#!]---[ \t\f]*\n?$/.test(lines.lineAt(reader.offset)) && mark !== commentMarkAbove;
    if (isSeparator) documents.close();
    else {
      documents.reopen();
      commentMarkAbove = mark;
    }
  }
  return documents.toArrays();
}

/** Reads one logical line. It gives one property, or one for each item of `to[]=a,b`. */
function readEntry(reader: LineReader, documents: Assignments): void {
  const key = trimAsJava(reader.readUntil(`=:${BLANKS}`).value);
  reader.skipBlanks();
  if (!reader.take("=")) reader.take(":");
  if (!key.endsWith("[]")) {
    const property = readValue(reader, key, "");
    if (key !== "") documents.add(property);
    return;
  }
  const list = key.slice(0, -2);
  let index = 0;
  do documents.add(readValue(reader, `${list}[${index++}]`, ","));
  while (reader.take(",") && reader.peek() !== "");
}

function readValue(reader: LineReader, key: string, ends: string): Property {
  reader.skipBlanks();
  const origin = reader.lines.origin(reader.offset);
  const { value, written } = reader.readUntil(ends);
  const property = { key, value, origin, ...(/^['“‘]|"/.test(value) && { noQuoting: true }) };
  if (value === written) return property;
  return {
    ...property,
    ...(hasLostBackslash(written) && { doubt: "backslash" }),
    ...(/ \\\n\s*\S/.test(written) && { written: "lines" }),
  };
}

/** Java drops a backslash that escapes nothing, which changes a pattern such as `\d+\.json` or a name such as `CORP\Ada`. */
function hasLostBackslash(written: string): boolean {
  return hasUnescapedPath(written) || /\\(?![ntrfu])[A-Za-z\d.*+?()|^]/.test(written.replaceAll("\\\\", ""));
}

/** Java trims control characters too, and leaves Unicode's other spaces. */
function trimAsJava(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (start < end && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

const BLANKS = " \t\f";
const CONTINUATION = "\\\n";

/** A continuation with the next line's indent, a Unicode escape, or a backslash and any other character. */
const ESCAPE = /\\\n[ \t\f]*|\\u[\da-fA-F]{4}|\\./gs;
const ESCAPED: Readonly<Record<string, string>> = { t: "\t", r: "\r", n: "\n", f: "\f", "\n": "" };

/** Steps through `.properties` text with LF line ends, undoing escapes and joining continued lines. */
class LineReader {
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
