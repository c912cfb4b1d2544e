import {
  BACKSLASH,
  BYTE_ORDER_MARK,
  CLOSING_BRACKET,
  COLON,
  COMMA,
  type Cursor,
  DOUBLE_QUOTE,
  HASH,
  NEWLINE,
  SINGLE_QUOTE,
  SPACE,
  UNSUPPORTED,
} from "./cursor.ts";

/** Whether a scalar that starts with this character is quoted. */
export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}

/** Reads a plain or quoted scalar on one line, and leaves the cursor just after it. */
export function scanScalar(cursor: Cursor, isInFlow: boolean): string {
  return isQuote(cursor.peek()) ? scanQuoted(cursor) : scanPlain(cursor, isInFlow);
}

function scanPlain(cursor: Cursor, isInFlow: boolean): string {
  const { text, at: start } = cursor;
  if (!startsPlain(text, start)) throw UNSUPPORTED;
  let end = start;
  for (let at = start; ; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) {
      if (code === NEWLINE) break;
      if (code !== SPACE) throw UNSUPPORTED;
      if (text.charCodeAt(at + 1) === HASH) break;
      continue;
    }
    if (code === COLON && text.charCodeAt(at + 1) <= SPACE) break;
    if (isInFlow) {
      if (code === COMMA || code === CLOSING_BRACKET) break;
      if ("[{}".includes(text.charAt(at))) throw UNSUPPORTED;
    }
    end = at + 1;
  }
  if (isInFlow && text.charCodeAt(end - 1) === COLON) throw UNSUPPORTED;
  cursor.at = end;
  return text.slice(start, end);
}

function startsPlain(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  const isLowercaseLetter = code >= 0x61 && code <= 0x7a;
  if (isLowercaseLetter) return true;
  const character = text.charAt(at);
  if (character === "-") return !" \n,]".includes(text.charAt(at + 1));
  if (character === ".") return !text.startsWith("...", at);
  if (character === "<") return !text.startsWith("<<", at);
  return code > SPACE && code !== BYTE_ORDER_MARK && !"?:,[]{}#&*!|>%@`".includes(character);
}

function scanQuoted(cursor: Cursor): string {
  const { text, at: start } = cursor;
  const quote = cursor.peek();
  let hasEscape = false;
  let end = start + 1;
  for (; ; end++) {
    const code = text.charCodeAt(end);
    if (code < SPACE) throw UNSUPPORTED;
    const isEscape =
      quote === DOUBLE_QUOTE ? code === BACKSLASH : code === quote && text.charCodeAt(end + 1) === quote;
    if (isEscape) {
      hasEscape = true;
      if (text.charCodeAt(++end) < SPACE) throw UNSUPPORTED;
    } else if (code === quote) break;
  }
  cursor.at = end + 1;
  const inside = text.slice(start + 1, end);
  if (!hasEscape) return inside;
  if (quote === SINGLE_QUOTE) return inside.replaceAll("''", "'");
  try {
    // Each of JSON's escapes means the same in YAML.
    return JSON.parse(`"${inside}"`) as string;
  } catch {
    throw UNSUPPORTED;
  }
}
