import type { Warn } from "@propbind/problems/internal";
import type { Property } from "@propbind/sources";
import { Assignments, TextLines } from "@propbind/sources/internal";
import { CharacterReader } from "./character-reader.ts";
import { readEntry } from "./read-entry.ts";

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
