import { hasUnescapedPath, type Property } from "@propbind/sources";
import { Assignments, TextLines, type Warn } from "@propbind/sources/internal";
import { BLANKS, LineReader } from "./line-reader.ts";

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
  if (value === written) return { key, value, origin };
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
