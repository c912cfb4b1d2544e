import { type ConfigError, LIMITS } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";
import type { TextLines } from "@propbind/sources/internal";

/** The start of a token: a string's opening quotes, or all of a comment, a word or a symbol. */
const TOKEN = /"""|'''|#[^\n]*|[\w:+-]+|\S/g;

/**
 * Refuses a text that the parser could not survive. The parser keeps about 700 bytes for each token,
 * and its stack grows with the nesting and with the length of a string or a number.
 */
export function checkBounds(lines: TextLines): void {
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
