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

/** An error as `yaml` reports it. Its message may quote the file: it is matched, and never shown. */
export interface LibraryError {
  readonly code: ErrorCode;
  readonly message: string;
  readonly offset: number;
}

const QUOTE_IT = "If this is part of a value, put the whole value in quotes.";

/** The problem for one of `yaml`'s errors, in our own words. */
export function explainError(error: LibraryError, source: SourceText): Problem {
  const { code, message, offset } = error;
  if (code === "MISSING_CHAR" && /^Missing closing .quote/.test(message)) {
    const hint = "Close the quote. If the value goes on over more lines, indent them.";
    const start = source.quoteBefore(offset);
    const wording = hasCurlyQuotes(source.lineAt(start))
      ? CURLY_QUOTES
      : { message: "a quote is not closed", hint };
    return syntaxProblem(wording, source.origin(start));
  }
  if (source.lineAt(offset).startsWith("```")) return syntaxProblem(CODE_FENCE, source.origin(offset));
  const wording =
    certainCause(code, source.text.charAt(offset)) ??
    causeOnLine(source.lineAt(offset)) ??
    likelyCause(error);
  return syntaxProblem(wording, source.origin(offset));
}

function certainCause(code: ErrorCode, character: string): Wording | undefined {
  switch (code) {
    case "TAB_AS_INDENT":
      return TAB_INDENT;
    case "BAD_DQ_ESCAPE":
      return {
        message: "a backslash in double quotes starts an escape, and this one is not valid",
        hint: "Write two backslashes, or use single quotes.",
      };
    case "BAD_SCALAR_START":
      return {
        message: "a value without quotes starts with a character that YAML reserves",
        hint:
          character === "@"
            ? "Put a value that starts with @ in quotes. If it is a build's @...@ token, it was not replaced."
            : "Put the value in quotes.",
      };
    case "BAD_ALIAS":
      return {
        message: "an alias or anchor has no name",
        hint: "Put a value that starts with * or & in quotes.",
      };
    case "TAG_RESOLVE_FAILED":
      return { message: "a tag is not valid", hint: "Put a value that starts with ! in quotes." };
    case "KEY_OVER_1024_CHARS":
      return { message: "a key is longer than the 1024 characters that YAML allows" };
    default:
      return undefined;
  }
}

function likelyCause({ code, message }: LibraryError): Wording {
  if (/^Flow (?:map|sequence).* end with/.test(message))
    return { message: "a [ or { is not closed", hint: "Close it, and indent every line inside it." };
  if (/^(?:Missing|Unexpected) ,/.test(message))
    return { message: "a comma is missing or misplaced inside [ ] or { }", hint: QUOTE_IT };
  if (message.startsWith("Comments must"))
    return { message: "a comment needs a space before its #", hint: QUOTE_IT };
  if (/^(?:Block scalar header|Not a YAML token)/.test(message))
    return {
      message: "text follows a | or > on its line",
      hint: "Put a value that starts with | or > in quotes.",
    };
  if (code === "BAD_DIRECTIVE" || /^Missing directives-end/.test(message))
    return {
      message: "a directive is not valid, or no --- follows it",
      hint: "Quote a key that starts with %.",
    };
  switch (code) {
    case "BAD_INDENT":
      return {
        message: "the indentation does not match the lines above",
        hint: "Start all keys of a mapping, and all dashes of a list, in the same column.",
      };
    case "BLOCK_AS_IMPLICIT_KEY":
      return {
        message: "a mapping or list starts where none is allowed",
        hint: "Quote a value that holds a colon and a space. Otherwise check the indentation here and on the next line.",
      };
    case "MISSING_CHAR":
    case "MULTILINE_IMPLICIT_KEY":
      return {
        message: "the line is not a key with a value, or an item of the list above",
        hint: "Check its indentation, and that a colon and a space follow the key.",
      };
    case "ALIAS_PROPS":
    case "BAD_PROP_ORDER":
    case "MULTIPLE_ANCHORS":
    case "MULTIPLE_TAGS":
      return { message: "an anchor or tag is misplaced", hint: QUOTE_IT };
    default:
      return { message: "YAML allows no such text here", hint: `Check the indentation. ${QUOTE_IT}` };
  }
}

/** How many characters of a line are examined. It is enough for any key, and bounds the work. */
const LOOKED_AT = 500;

/** Whether a curly quote opens a key or value on a line, or closes one that a straight quote opened. */
export function hasCurlyQuotes(line: string): boolean {
  const outsideQuotes = line.slice(0, LOOKED_AT).replace(/"[^"]*"|(?<!\w)'[^']*'|(?:^|\s)#.*/g, "");
  return /(?:^|[:-] |[[{,]) *[“”„‘]|(?:^|[:-] |[[{,]) *["'].*[“”’][\s,:\]}]*$/.test(outsideQuotes);
}

/** The everyday mistake that a line shows, if any. The line is already known to be wrong. */
export function causeOnLine(wholeLine: string): Wording | undefined {
  const line = wholeLine.slice(0, LOOKED_AT);
  if (/^ *\t/.test(line)) return TAB_INDENT;
  if (/^ *[\u00a0\u2000-\u200b\u3000]/.test(line)) return FALSE_INDENT;
  if (/^[ -]*[\w.-]+:[\u00a0\u2000-\u200b\u3000]/.test(line)) {
    return { message: "a character that only looks like a space follows the colon", hint: FALSE_INDENT.hint };
  }

  if (hasCurlyQuotes(line)) return CURLY_QUOTES;
  if (/^ *(?:export )?[\w.[\]-]+ *=/.test(line)) {
    return {
      message: "the line has = where YAML needs a colon",
      hint: 'Write "key: value". Lines such as key=value belong in a .properties or .env file.',
    };
  }
  if (/^ *[\w.-]+:\S/.test(line) && !/:\s/.test(line))
    return { message: "a space is missing after the colon", hint: 'Write "key: value".' };
  if (/^(?:<{7}|={7}|>{7})/.test(line))
    return { message: "the file holds a merge conflict marker", hint: "Finish the merge." };
  if (/(?:^|[:-] ) *\{\{/.test(line))
    return {
      message: "a value starts with {{",
      hint: "Render the template first, or put the value in quotes.",
    };
  if (/(?:^|[:-] ) *[[{].*\$\{|^ *\$\{/.test(line.replace(/"[^"]*"|'[^']*'/g, ""))) {
    return {
      message: "a placeholder without quotes is inside [ ] or { }",
      hint: 'Put it in quotes, as in ["${name}"]: YAML reads its braces as a mapping.',
    };
  }
  return undefined;
}
