import type { Problem } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { CharacterReader } from "./character-reader.ts";
import { DocumentList } from "./document-list.ts";
import { readEntry } from "./read-entry.ts";

/** Reads `.properties` text with LF line ends. */
export function readDocuments(
  text: string,
  resource: string,
  onWarning: (warning: Problem) => void,
): Property[][] {
  const reader = new CharacterReader(text, resource);
  const documents = new DocumentList(onWarning);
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
