import { LIMITS } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { TextLines } from "@propbind/sources/internal";
import { DocumentList, keySegment } from "../document-list.ts";
import { duplicateKey, tooDeep } from "../refusals.ts";
import { JsonTokens } from "./json-tokens.ts";

/** Reads JSON with LF line ends. */
export function readJson(text: string, resource: string): Property[][] {
  const tokens = new JsonTokens(new TextLines(text, resource));
  const list = new DocumentList();
  if (tokens.peek() === "") return [];
  if (!tokens.take("{")) throw tokens.unexpected("an object", "A configuration file is one { } object.");
  if (!tokens.take("}")) readMembers(tokens, list, "", 1);
  if (tokens.peek() !== "") throw tokens.unexpected("the end of the file");
  list.close();
  return list.documents;
}

function readValue(tokens: JsonTokens, list: DocumentList, name: string, depth: number): void {
  const origin = tokens.origin();
  if (depth > LIMITS.nesting) throw tooDeep(origin);
  if (tokens.take("{")) {
    if (tokens.take("}")) list.addEmpty(name, origin, "map");
    else readMembers(tokens, list, name, depth + 1);
  } else if (tokens.take("[")) {
    if (tokens.take("]")) list.addEmpty(name, origin, "list");
    else readItems(tokens, list, name, depth + 1);
  } else if (tokens.peek() === '"') {
    const { value, written } = tokens.readString();
    list.addText(name, value, origin, written);
  } else {
    const written = tokens.readLiteral();
    if (written === "null") list.addNull(name, origin, written);
    else list.addPlain(name, written, origin);
  }
}

function readMembers(tokens: JsonTokens, list: DocumentList, path: string, depth: number): void {
  const lines = new Map<string, number | undefined>();
  do {
    if (tokens.peek() !== '"') throw tokens.unexpected("a key in double quotes");
    const origin = tokens.origin();
    const key = tokens.readString().value;
    if (lines.has(key)) throw tokens.error(duplicateKey(lines.get(key)), origin);
    lines.set(key, origin.line);
    if (!tokens.take(":")) throw tokens.unexpected("a colon");
    list.enter(depth, key);
    readValue(tokens, list, path + keySegment(key, path === ""), depth);
  } while (hasMore(tokens, "}"));
}

function readItems(tokens: JsonTokens, list: DocumentList, path: string, depth: number): void {
  let index = 0;
  do {
    list.enter(depth, index);
    readValue(tokens, list, `${path}[${index++}]`, depth);
  } while (hasMore(tokens, "]"));
}

function hasMore(tokens: JsonTokens, closing: string): boolean {
  if (tokens.take(closing)) return false;
  if (!tokens.take(",")) throw tokens.unexpected(`a comma or ${closing}`);
  return !tokens.take(closing);
}
