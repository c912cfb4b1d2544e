import { LIMITS } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { DocumentList, isNullWord } from "@propbind/sources/internal";
import {
  CLOSING_BRACKET,
  COLON,
  COMMA,
  Cursor,
  DASH,
  DOCUMENT_END,
  DOUBLE_QUOTE,
  isQuote,
  OPENING_BRACE,
  OPENING_BRACKET,
  scanScalar,
  UNSUPPORTED,
} from "./lexer.ts";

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
      if (cursor.indent !== DOCUMENT_END) scanMapping(cursor, list, "", 1);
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
function scanMapping(cursor: Cursor, list: DocumentList, path: string, depth: number): void {
  if (depth > LIMITS.nesting) throw UNSUPPORTED;
  const indent = cursor.column();
  const keys = new SeenKeys();
  const dotted = path === "" ? "" : `${path}.`;
  do {
    const start = cursor.at;
    const key = scanScalar(cursor, false);
    cursor.skipSpaces();
    if (!cursor.isAtIndicator(COLON) || cursor.at - start > LONGEST_KEY || !keys.add(key)) throw UNSUPPORTED;
    const name = (key.charCodeAt(0) === OPENING_BRACKET ? path : dotted) + key;
    list.enter(depth, key);
    const afterColon = ++cursor.at;
    if (cursor.reachesLineEnd()) scanBelow(cursor, list, name, depth, afterColon, indent, indent);
    else scanRestOfLine(cursor, list, name, depth);
  } while (cursor.indent === indent);
}

function scanList(cursor: Cursor, list: DocumentList, path: string, depth: number): void {
  if (depth > LIMITS.nesting) throw UNSUPPORTED;
  const indent = cursor.column();
  let index = 0;
  do {
    list.enter(depth, index);
    const name = `${path}[${index++}]`;
    const afterDash = ++cursor.at;
    if (cursor.reachesLineEnd()) scanBelow(cursor, list, name, depth, afterDash, indent, indent + 1);
    else scanNode(cursor, list, name, depth);
  } while (cursor.indent === indent && cursor.isAtIndicator(DASH));
}

/** A value that is on later lines, or absent. A list under a key needs no more indent than the key. */
function scanBelow(
  cursor: Cursor,
  list: DocumentList,
  name: string,
  depth: number,
  afterIndicator: number,
  parentIndent: number,
  leastListIndent: number,
): void {
  const origin = cursor.origin(afterIndicator);
  cursor.nextLine();
  if (cursor.indent >= leastListIndent && cursor.isAtIndicator(DASH)) scanList(cursor, list, name, depth + 1);
  else if (cursor.indent > parentIndent) scanMapping(cursor, list, name, depth + 1);
  else list.addNull(name, origin, "");
}

/** What follows a dash on its line. */
function scanNode(cursor: Cursor, list: DocumentList, name: string, depth: number): void {
  if (cursor.isAtIndicator(DASH)) scanList(cursor, list, name, depth + 1);
  else if (isAtKey(cursor)) scanMapping(cursor, list, name, depth + 1);
  else scanRestOfLine(cursor, list, name, depth);
}

function isAtKey(cursor: Cursor): boolean {
  const start = cursor.at;
  if (cursor.peek() === OPENING_BRACKET || cursor.peek() === OPENING_BRACE) return false;
  scanScalar(cursor, false);
  cursor.skipSpaces();
  const isKey = cursor.isAtIndicator(COLON);
  cursor.at = start;
  return isKey;
}

function scanRestOfLine(cursor: Cursor, list: DocumentList, name: string, depth: number): void {
  const code = cursor.peek();
  if (code === OPENING_BRACKET && depth < LIMITS.nesting) scanFlowList(cursor, list, name, depth + 1);
  else if (code === OPENING_BRACE && cursor.text.startsWith("{}", cursor.at)) {
    list.addEmpty(name, cursor.origin(cursor.at), "map");
    cursor.at += "{}".length;
  } else scanValue(cursor, list, name, false);
  cursor.nextLine();
}

function scanFlowList(cursor: Cursor, list: DocumentList, name: string, depth: number): void {
  const start = cursor.at++;
  cursor.skipSpaces();
  if (cursor.peek() === CLOSING_BRACKET) list.addEmpty(name, cursor.origin(start), "list");
  for (let index = 0; cursor.peek() !== CLOSING_BRACKET; index++) {
    list.enter(depth, index);
    scanValue(cursor, list, `${name}[${index}]`, true);
    cursor.skipSpaces();
    if (cursor.peek() === COMMA) cursor.at++;
    else if (cursor.peek() !== CLOSING_BRACKET) throw UNSUPPORTED;
    cursor.skipSpaces();
  }
  cursor.at++;
}

function scanValue(cursor: Cursor, list: DocumentList, name: string, isInFlow: boolean): void {
  const start = cursor.at;
  const origin = cursor.origin(start);
  const first = cursor.peek();
  const value = scanScalar(cursor, isInFlow);
  if (first === DOUBLE_QUOTE) list.addText(name, value, origin, cursor.text.slice(start + 1, cursor.at - 1));
  else if (isQuote(first)) list.addText(name, value, origin);
  else if (isNullWord(value)) list.addNull(name, origin, value);
  else list.addPlain(name, value, origin);
}

const MOST_IN_LIST = 16;

/** The keys of one mapping. Most have so few that comparing them is faster than hashing. */
class SeenKeys {
  private readonly few: string[] = [];
  private many: Set<string> | undefined;

  /** False if the key was there already. */
  add(key: string): boolean {
    if (this.many) return this.many.size < this.many.add(key).size;
    if (this.few.includes(key)) return false;
    if (this.few.push(key) > MOST_IN_LIST) this.many = new Set(this.few);
    return true;
  }
}
