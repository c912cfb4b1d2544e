import { type Cursor, UNSUPPORTED } from "./cursor.ts";

/** Reads a plain or quoted scalar on one line, and leaves the cursor just after it. */
export function scanScalar(cursor: Cursor, isInFlow: boolean): string {
  return cursor.peek() === '"' || cursor.peek() === "'" ? scanQuoted(cursor) : scanPlain(cursor, isInFlow);
}

function scanPlain(cursor: Cursor, isInFlow: boolean): string {
  const { text, at: start } = cursor;
  if (!startsPlain(text, start)) throw UNSUPPORTED;
  let end = start;
  for (let at = start; ; at++) {
    const character = text.charAt(at);
    if (character === "\n" || (character === " " && text[at + 1] === "#")) break;
    if (character === ":" && text.charAt(at + 1) <= " ") break;
    if (isInFlow && (character === "," || character === "]")) break;
    if (character < " " || (isInFlow && "[{}".includes(character))) throw UNSUPPORTED;
    if (character !== " ") end = at + 1;
  }
  if (isInFlow && text[end - 1] === ":") throw UNSUPPORTED;
  cursor.at = end;
  return text.slice(start, end);
}

function startsPlain(text: string, at: number): boolean {
  const character = text.charAt(at);
  if (character === "-") return !" \n,]".includes(text.charAt(at + 1));
  if (character === ".") return !text.startsWith("...", at);
  if (character === "<") return !text.startsWith("<<", at);
  return character > " " && character !== "\ufeff" && !"?:,[]{}#&*!|>%@`".includes(character);
}

function scanQuoted(cursor: Cursor): string {
  const { text, at: start } = cursor;
  const quote = cursor.peek();
  const escapeMark = quote === '"' ? "\\" : "''";
  let end = start + 1;
  for (; ; end++) {
    if (text.startsWith(escapeMark, end)) end++;
    else if (text[end] === quote) break;
    if (text.charAt(end) < " ") throw UNSUPPORTED;
  }
  cursor.at = end + 1;
  const inside = text.slice(start + 1, end);
  if (!inside.includes(escapeMark)) return inside;
  if (quote === "'") return inside.replaceAll("''", "'");
  try {
    // Each of JSON's escapes means the same in YAML.
    return JSON.parse(`"${inside}"`) as string;
  } catch {
    throw UNSUPPORTED;
  }
}
