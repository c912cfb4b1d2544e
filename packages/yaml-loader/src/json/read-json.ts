import { LIMITS } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { TextLines } from "@propbind/sources/internal";
import { DocumentList } from "../document-list.ts";
import { duplicateKey, tooDeep } from "../refusals.ts";
import { JsonTokens } from "./json-tokens.ts";

/** Reads JSON with LF line ends. */
export function readJson(text: string, resource: string): Property[][] {
  const tokens = new JsonTokens(new TextLines(text, resource));
  const list = new DocumentList();
  if (tokens.peek() === "") return [];
  if (!tokens.take("{")) throw tokens.unexpected("an object", "A configuration file is one { } object.");
  if (!tokens.take("}")) readMembers(tokens, list);
  if (tokens.peek() !== "") throw tokens.unexpected("the end of the file");
  list.close();
  return list.documents;
}

/** Reads the value under a key or an index. */
function readValue(tokens: JsonTokens, list: DocumentList, step: string | number): void {
  const origin = tokens.origin();
  if (list.enter(step) > LIMITS.nesting) throw tooDeep(origin);
  if (tokens.take("{")) {
    if (tokens.take("}")) list.add("", origin, { empty: "map" });
    else readMembers(tokens, list);
  } else if (tokens.take("[")) {
    if (tokens.take("]")) list.add("", origin, { empty: "list" });
    else readItems(tokens, list);
  } else if (tokens.peek() === '"') {
    const { value, written } = tokens.readString();
    list.addText(value, origin, written);
  } else {
    const written = tokens.readLiteral();
    if (written === "null") list.addNull(written, origin);
    else list.addPlain(written, origin);
  }
  list.leave();
}

function readMembers(tokens: JsonTokens, list: DocumentList): void {
  const lines = new Map<string, number | undefined>();
  do {
    if (tokens.peek() !== '"') throw tokens.unexpected("a key in double quotes");
    const origin = tokens.origin();
    const key = tokens.readString().value;
    if (lines.has(key)) throw tokens.error(duplicateKey(lines.get(key)), origin);
    lines.set(key, origin.line);
    if (!tokens.take(":")) throw tokens.unexpected("a colon");
    readValue(tokens, list, key);
  } while (hasMore(tokens, "}"));
}

function readItems(tokens: JsonTokens, list: DocumentList): void {
  let index = 0;
  do readValue(tokens, list, index++);
  while (hasMore(tokens, "]"));
}

function hasMore(tokens: JsonTokens, closing: string): boolean {
  if (tokens.take(closing)) return false;
  if (!tokens.take(",")) throw tokens.unexpected(`a comma or ${closing}`);
  return !tokens.take(closing);
}
