import { type ConfigError, LIMITS } from "@propbind/problems";
import { configError, pastLimit } from "@propbind/problems/internal";
import { TextLines } from "@propbind/sources/internal";
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";

/** The top-level pairs and the tables of a TOML text with LF line ends. A mistake is a ConfigError that quotes none of the text. */
export function parseTables(text: string, resource: string): (AST.TOMLKeyValue | AST.TOMLTable)[] {
  const lines = new TextLines(text, resource);
  // The parser takes a lone carriage return for a line end, which TOML forbids.
  if (text.includes("\r")) {
    const origin = lines.origin(text.indexOf("\r"));
    const hint = "Save the file with LF or CRLF line ends.";
    throw configError("syntax", "a carriage return stands without a line feed", { origin, hint });
  }
  checkBounds(lines);
  try {
    return parseTOML(text, { tomlVersion: "1.1" }).body[0].body;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // The parser's messages are fixed sentences. At most they name a character that TOML forbids.
    const message = error.message.replace(/^./, (first) => first.toLowerCase());
    const origin = lines.origin(error.index);
    const line = lines.lineAt(error.index).replace("\n", "");
    throw configError("syntax", message, { origin, hint: hintAt(line, origin.column) });
  }
}

/** Advice for the habits that people bring from YAML and `.properties` files. */
function hintAt(line: string, column = 1): string | undefined {
  if (/^\s*[\w.-]+\s*:/.test(line)) return "In TOML, = stands between a key and its value.";
  const unescaped = line.replace(/\\\\|\\u[\da-f]{4}|'[^'"]*'|#[^"]*$/gi, "");
  if (/\\(?![btnfr"])|\\"\s*$/.test(unescaped) && !/=\s*[^\s"[{]/.test(unescaped.split('"', 1)[0] ?? ""))
    return "In double quotes a backslash starts an escape. Write a path or a pattern in single quotes.";
  const isUnquoted = /^\s*[\w.-]+\s*=\s*[^\s"'[{#]/.test(line) && column > line.indexOf("=") + 1;
  return isUnquoted ? 'In TOML, text needs quotes: timeout = "30s".' : undefined;
}

/** The start of a token: a string's opening quotes, or all of a comment, a word or a symbol. */
const TOKEN = /"""|'''|#[^\n]*|[\w:+-]+|\S/g;

/**
 * Refuses a text that the parser could not survive. The parser keeps about 700 bytes for each token,
 * and its stack grows with the nesting and with the length of a string or a number.
 */
function checkBounds(lines: TextLines): void {
  const { text } = lines;
  const pattern = new RegExp(TOKEN);
  let [tokens, depth] = [0, 0];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 0: token, index } = match;
    if (/^["']/.test(token)) pattern.lastIndex = endOfString(text, pattern.lastIndex, token);
    else if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    const refuse = (bound: string): ConfigError => pastLimit(bound, lines.origin(index));
    if (++tokens > LIMITS.tomlTokens) throw refuse(`${LIMITS.tomlTokens} tokens`);
    if (depth > LIMITS.nesting) throw refuse(`${LIMITS.nesting} levels of nesting`);
    if (pattern.lastIndex - index > LIMITS.tomlValue && !token.startsWith("#"))
      throw refuse(`${LIMITS.tomlValue} characters in one value`);
  }
}

/** The position after a string's closing quotes. A string that is never closed ends with its line or the text. */
function endOfString(text: string, start: number, quotes: string): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === "\\" && quotes.startsWith('"')) at++;
    else if (text[at] === "\n" && quotes.length === 1) return at;
    // A multi-line string may end in quotes of its own, so the last three of a run close it.
    else if (text.startsWith(quotes, at) && (quotes.length === 1 || text[at + 3] !== quotes[0]))
      return at + quotes.length;
  }
  return text.length;
}
