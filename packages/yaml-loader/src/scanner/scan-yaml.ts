import { LIMITS } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { DocumentList, isNullWord } from "../document-list.ts";
import { Cursor, DOCUMENT_END, UNSUPPORTED } from "./cursor.ts";
import { scanScalar } from "./scan-scalar.ts";

/** YAML allows 1024 characters before a key's colon. */
const LONGEST_KEY = 1000;

/**
 * Reads the plain YAML that most config files are, without loading `yaml`: block mappings and lists,
 * scalars and flow lists on one line, comments and `---`. For anything else, mistakes included,
 * it gives `undefined`. The text has LF line ends.
 */
export function scanYaml(text: string, resource: string): Property[][] | undefined {
  const cursor = new Cursor(text.endsWith("\n") ? text : `${text}\n`, resource);
  const list = new DocumentList();
  try {
    for (;;) {
      if (cursor.indent !== DOCUMENT_END) scanMapping(cursor, list);
      if (cursor.indent !== DOCUMENT_END) return undefined;
      list.close();
      if (cursor.at === cursor.text.length) return list.documents;
      cursor.at += "---".length;
      cursor.nextLine();
    }
  } catch (error) {
    if (error === UNSUPPORTED) return undefined;
    throw error;
  }
}

// A block ends at a line with any other indent. If no outer block has that indent, scanYaml declines.
function scanMapping(cursor: Cursor, list: DocumentList): void {
  const indent = cursor.column();
  const keys = new Set<string>();
  do {
    const start = cursor.at;
    const key = scanKey(cursor);
    if (key === undefined || cursor.at - start > LONGEST_KEY || keys.has(key)) throw UNSUPPORTED;
    keys.add(key);
    scanEntry(cursor, list, key, indent);
  } while (cursor.indent === indent);
}

function scanList(cursor: Cursor, list: DocumentList): void {
  const indent = cursor.column();
  let index = 0;
  do scanEntry(cursor, list, index++, indent);
  while (cursor.indent === indent && cursor.isAtIndicator("-"));
}

/** Reads a scalar, and gives it if a colon follows. */
function scanKey(cursor: Cursor): string | undefined {
  const key = scanScalar(cursor, false);
  cursor.skipSpaces();
  return cursor.isAtIndicator(":") ? key : undefined;
}

/** Reads the value of a key from its colon, or that of an index from its dash. */
function scanEntry(cursor: Cursor, list: DocumentList, step: string | number, indent: number): void {
  const depth = list.enter(step);
  if (depth > LIMITS.nesting) throw UNSUPPORTED;
  const isItem = typeof step === "number";
  cursor.at++;
  const afterIndicator = cursor.origin();
  if (cursor.reachesLineEnd()) {
    cursor.nextLine();
    // A list under a key needs no more indent than the key.
    if (cursor.indent >= (isItem ? indent + 1 : indent) && cursor.isAtIndicator("-")) scanList(cursor, list);
    else if (cursor.indent > indent) scanMapping(cursor, list);
    else list.addNull("", afterIndicator);
  } else if (isItem && cursor.isAtIndicator("-")) scanList(cursor, list);
  else if (isItem && isAtKey(cursor)) scanMapping(cursor, list);
  else scanRestOfLine(cursor, list, depth);
  list.leave();
}

function isAtKey(cursor: Cursor): boolean {
  const start = cursor.at;
  const isKey = cursor.peek() !== "[" && cursor.peek() !== "{" && scanKey(cursor) !== undefined;
  cursor.at = start;
  return isKey;
}

function scanRestOfLine(cursor: Cursor, list: DocumentList, depth: number): void {
  if (cursor.peek() === "[" && depth < LIMITS.nesting) scanFlowList(cursor, list);
  else if (cursor.text.startsWith("{}", cursor.at)) {
    list.add("", cursor.origin(), { empty: "map" });
    cursor.at += "{}".length;
  } else scanValue(cursor, list, false);
  cursor.nextLine();
}

function scanFlowList(cursor: Cursor, list: DocumentList): void {
  const origin = cursor.origin();
  cursor.at++;
  cursor.skipSpaces();
  if (cursor.peek() === "]") list.add("", origin, { empty: "list" });
  for (let index = 0; cursor.peek() !== "]"; index++) {
    list.enter(index);
    scanValue(cursor, list, true);
    list.leave();
    cursor.skipSpaces();
    if (cursor.peek() === ",") cursor.at++;
    else if (cursor.peek() !== "]") throw UNSUPPORTED;
    cursor.skipSpaces();
  }
  cursor.at++;
}

function scanValue(cursor: Cursor, list: DocumentList, isInFlow: boolean): void {
  const start = cursor.at;
  const origin = cursor.origin();
  const first = cursor.peek();
  const value = scanScalar(cursor, isInFlow);
  if (first === '"') list.addText(value, origin, cursor.text.slice(start + 1, cursor.at - 1));
  else if (first === "'") list.addText(value, origin);
  else if (isNullWord(value)) list.addNull(value, origin);
  else list.addPlain(value, origin);
}
