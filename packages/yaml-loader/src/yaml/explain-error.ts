import type { Problem } from "@propbind/problems";
import type { ErrorCode } from "yaml";
import {
  CODE_FENCE,
  CURLY_QUOTES,
  FALSE_INDENT,
  syntaxProblem,
  TAB_INDENT,
  type Wording,
} from "../refusals.ts";
import type { SourceText } from "./source-text.ts";

/** An error as `yaml` reports it. Its message is left out, since it may quote the file. */
export interface LibraryError {
  readonly code: ErrorCode;
  readonly offset: number;
}

const QUOTE_IT = "If this is part of a value, put the whole value in quotes.";

const says = (message: string, hint: string): Wording => ({ message, hint });

const RESERVED = "a value without quotes starts with a character that YAML reserves";
const AT_SIGN = says(
  RESERVED,
  "Put a value that starts with @ in quotes. If it is a build's @...@ token, it was not replaced.",
);
const BAD_DIRECTIVE = says(
  "a directive is not valid, or no --- follows it",
  "Quote a key that starts with %.",
);
const NO_KEY = says(
  "the line is not a key with a value, or an item of the list above",
  "Check its indentation, and that a colon and a space follow the key.",
);
const MISPLACED_LABEL = says("an anchor or tag is misplaced", QUOTE_IT);
const OTHER = says("YAML allows no such text here", `Check the indentation. ${QUOTE_IT}`);

/** The codes that have only one cause. */
const CERTAIN: Partial<Record<ErrorCode, Wording>> = {
  TAB_AS_INDENT: TAB_INDENT,
  BAD_DQ_ESCAPE: says(
    "a backslash in double quotes starts an escape, and this one is not valid",
    "Write two backslashes, or use single quotes.",
  ),
  BAD_SCALAR_START: says(RESERVED, "Put the value in quotes."),
  BAD_ALIAS: says("an alias or anchor has no name", "Put a value that starts with * or & in quotes."),
  TAG_RESOLVE_FAILED: says("a tag is not valid", "Put a value that starts with ! in quotes."),
  KEY_OVER_1024_CHARS: { message: "a key is longer than the 1024 characters that YAML allows" },
};

/** What the other codes most often mean, where the line shows no everyday mistake. */
const LIKELY: Partial<Record<ErrorCode, Wording>> = {
  BAD_DIRECTIVE,
  BAD_INDENT: says(
    "the indentation does not match the lines above",
    "Start all keys of a mapping, and all dashes of a list, in the same column.",
  ),
  BLOCK_AS_IMPLICIT_KEY: says(
    "a mapping or list starts where none is allowed",
    "Quote a value that holds a colon and a space. Otherwise check the indentation here and on the next line.",
  ),
  MISSING_CHAR: NO_KEY,
  MULTILINE_IMPLICIT_KEY: NO_KEY,
  ALIAS_PROPS: MISPLACED_LABEL,
  BAD_PROP_ORDER: MISPLACED_LABEL,
  MULTIPLE_ANCHORS: MISPLACED_LABEL,
  MULTIPLE_TAGS: MISPLACED_LABEL,
};

/** The problem for one of `yaml`'s errors, in our own words. */
export function explainError({ code, offset }: LibraryError, source: SourceText): Problem {
  const start = source.openQuotes.get(offset);
  if (code === "MISSING_CHAR" && start !== undefined) {
    const hint = "Close the quote. If the value goes on over more lines, indent them.";
    const wording = hasCurlyQuotes(source.lineAt(start))
      ? CURLY_QUOTES
      : { message: "a quote is not closed", hint };
    return syntaxProblem(wording, source.origin(start));
  }
  if (source.lineAt(offset).startsWith("```")) return syntaxProblem(CODE_FENCE, source.origin(offset));
  const isAtSign = code === "BAD_SCALAR_START" && source.text[offset] === "@";
  const cause = isAtSign ? AT_SIGN : (CERTAIN[code] ?? causeOnLine(source.lineAt(offset)));
  const wording = cause ?? causeAt({ code, offset }, source) ?? LIKELY[code] ?? OTHER;
  return syntaxProblem(wording, source.origin(offset));
}

/** The causes that `yaml` has no code of their own for, told by what stands at the error. */
function causeAt({ code, offset }: LibraryError, source: SourceText): Wording | undefined {
  const [isMissing, isUnexpected] = [code === "MISSING_CHAR", code === "UNEXPECTED_TOKEN"];
  const [before, at] = [source.text.slice(Math.max(offset - LOOKED_AT, 0), offset), source.text[offset]];
  const isClosed = source.isInClosedBrackets(offset);
  if (isMissing && at === "#" && /\S$/.test(before))
    return says("a comment needs a space before its #", QUOTE_IT);
  // No item follows, so what is missing is the bracket and not a comma.
  const isLast = /^\s*(?:$|[\]}#]|---|\.\.\.)/.test(source.text.slice(offset, offset + LOOKED_AT));
  if (isClosed === false && (code === "BAD_INDENT" || (isMissing && isLast)))
    return says("a [ or { is not closed", "Close it, and indent every line inside it.");
  if (isClosed !== undefined && (isMissing || (isUnexpected && at === ",")))
    return says("a comma is missing or misplaced inside [ ] or { }", QUOTE_IT);
  if (isUnexpected && /(?:^|\s)[|>][-+\d]*[ \t]*$/.test(before))
    return says("text follows a | or > on its line", "Put a value that starts with | or > in quotes.");
  // A line that starts with `%` stands above, with only comments and blank lines between.
  return isMissing && /(?:^|\n)%.*(?:\n[ \t]*(?:#.*)?)*$/.test(before) ? BAD_DIRECTIVE : undefined;
}

/** How many characters of a line are examined. It is enough for any key, and bounds the work. */
const LOOKED_AT = 500;

/** Whether a curly quote opens a key or value on a line, or closes one that a straight quote opened. */
function hasCurlyQuotes(line: string): boolean {
  const outsideQuotes = line.slice(0, LOOKED_AT).replace(/"[^"]*"|(?<!\w)'[^']*'|(?:^|\s)#.*/g, "");
  return /(?:^|[:-] |[[{,]) *[“”„‘]|(?:^|[:-] |[[{,]) *["'].*[“”’][\s,:\]}]*$/.test(outsideQuotes);
}

/** The everyday mistake that a line shows, if any. The line is already known to be wrong. */
export function causeOnLine(wholeLine: string): Wording | undefined {
  const line = wholeLine.slice(0, LOOKED_AT);
  if (/^ *\t/.test(line)) return TAB_INDENT;
  if (/^ *[\u00a0\u2000-\u200b\u3000]/.test(line)) return FALSE_INDENT;
  if (/^[ -]*[\w.-]+:[\u00a0\u2000-\u200b\u3000]/.test(line))
    return { ...FALSE_INDENT, message: "a character that only looks like a space follows the colon" };
  if (hasCurlyQuotes(line)) return CURLY_QUOTES;
  if (/^ *(?:export )?[\w.[\]-]+ *=/.test(line)) return EQUALS_SIGN;
  if (/^ *[\w.-]+:\S/.test(line) && !/:\s/.test(line))
    return says("a space is missing after the colon", 'Write "key: value".');
  if (/^(?:<{7}|={7}|>{7})/.test(line))
    return says("the file holds a merge conflict marker", "Finish the merge.");
  if (/(?:^|[:-] ) *\{\{/.test(line))
    return says("a value starts with {{", "Render the template first, or put the value in quotes.");
  const outsideQuotes = line.replace(/"[^"]*"|'[^']*'/g, "");
  return /(?:^|[:-] ) *[[{].*\$\{|^ *\$\{/.test(outsideQuotes) ? PLACEHOLDER_IN_FLOW : undefined;
}

const EQUALS_SIGN = says(
  "the line has = where YAML needs a colon",
  'Write "key: value". Lines such as key=value belong in a .properties or .env file.',
);
const PLACEHOLDER_IN_FLOW = says(
  "a placeholder without quotes is inside [ ] or { }",
  'Put it in quotes, as in ["${name}"]: YAML reads its braces as a mapping.',
);
