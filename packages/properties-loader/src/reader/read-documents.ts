import { hasUnescapedPath, type Property } from "@propbind/sources";
import { Assignments, TextLines, type Warn } from "@propbind/sources/internal";
import { CharacterReader } from "./character-reader.ts";

/** Reads `.properties` text with LF line ends. */
export function readDocuments(text: string, resource: string, onWarning: Warn): Property[][] {
  const reader = new CharacterReader(new TextLines(text, resource));
  const documents = new Assignments(onWarning);
  let commentMarkAbove = "";
  while (reader.nextLine()) {
    if (!reader.isAt("#") && !reader.isAt("!")) {
      commentMarkAbove = "";
      readEntry(reader, (property) => documents.add(property));
      continue;
    }
    // Next to another comment, `#---` is taken for part of a banner.
    const mark = reader.character;
    const isSeparator = /^[#!]---[ \t\f]*$/.test(reader.readComment()) && mark !== commentMarkAbove;
    if (isSeparator) documents.close();
    else {
      documents.reopen();
      commentMarkAbove = mark;
    }
  }
  return documents.toArrays();
}

/** Reads one logical line. It gives one property, or one for each item of `to[]=a,b`. */
function readEntry(reader: CharacterReader, add: (property: Property) => void): void {
  const key = readKey(reader);
  if (!key.endsWith("[]")) {
    const property = readValue(reader, key, () => false);
    if (key !== "") add(property);
    return;
  }
  const list = key.slice(0, -2);
  let index = 0;
  do {
    add(readValue(reader, `${list}[${index++}]`, () => reader.isAt(",")));
    if (reader.isAt(",")) reader.advance();
  } while (reader.character !== "");
}

function readKey(reader: CharacterReader): string {
  const isAtSeparator = (): boolean => reader.isAt("=") || reader.isAt(":");
  const key = reader.readUntil(() => isAtSeparator() || reader.isAtBlank());
  reader.skipBlanks();
  if (isAtSeparator()) reader.advance();
  return trimAsJava(key);
}

function readValue(reader: CharacterReader, key: string, isEnd: () => boolean): Property {
  reader.skipBlanks();
  const { origin, offset } = reader;
  const value = reader.readUntil(isEnd);
  const hasEscapes = value.length < reader.offset - offset;
  if (!hasEscapes) return { key, value, origin };
  const written = reader.writtenSince(offset);
  return {
    key,
    value,
    origin,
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
