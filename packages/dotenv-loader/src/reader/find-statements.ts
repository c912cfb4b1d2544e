/** An assignment, or a line that should be one. Offsets are into the text. */
export type Statement =
  | { readonly kind: "stray"; readonly start: number }
  | {
      readonly kind: "quoted" | "bare";
      readonly key: string;
      /** The value as written, with its quotes and without the space around it. */
      readonly written: string;
      readonly start: number;
    };

/**
 * Finds where dotenv's grammar has its assignments, in text with LF line ends. dotenv itself gives
 * no positions, hides duplicates and stray lines, and takes quadratic time over blank lines.
 */
export function* findStatements(text: string): Generator<Statement> {
  const head = /(?:export\s+)?([\w.-]+)(?:\s*=|:\s)/y;
  for (let at = skip(/\s*/y, text, 0); at < text.length; at = skip(/.*\s*/y, text, at)) {
    if (text[at] === "#") continue;
    head.lastIndex = at;
    const key = head.exec(text)?.[1];
    if (key === undefined) {
      yield { kind: "stray", start: at };
      continue;
    }
    // A quoted value may start on a later line; a bare one may not.
    const first = skip(/\s*/y, text, head.lastIndex);
    const quotedEnd = endOfQuoted(text, first);
    at = quotedEnd ?? skip(/[^#\n]*/y, text, head.lastIndex);
    const written = text.slice(first, at).trimEnd();
    yield { kind: quotedEnd ? "quoted" : "bare", key, written, start: written ? first : head.lastIndex };
  }
}

/** The value ends at the last quote that only a comment follows, up to the first without a backslash. */
function endOfQuoted(text: string, start: number): number | undefined {
  const quote = text[start];
  if (quote !== '"' && quote !== "'" && quote !== "`") return undefined;
  const lineEnd = /\s*?(?:#|$)/my;
  let end: number | undefined;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    lineEnd.lastIndex = at + 1;
    if (lineEnd.test(text)) end = at + 1;
    if (text[at - 1] !== "\\") break;
  }
  return end;
}

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}
