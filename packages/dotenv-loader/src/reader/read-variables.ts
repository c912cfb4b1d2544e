import type { Origin, Problem } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { hasUnescapedPath, type Property } from "@propbind/sources";
import { Assignments, TextLines, type Warn } from "@propbind/sources/internal";
import { findStatements, type Statement } from "./find-statements.ts";
import loadDotenv from "./load-dotenv.cjs";

/** Reads `.env` text with LF line ends. */
export function readVariables(text: string, resource: string, onWarning: Warn): Property[][] {
  const lines = new TextLines(text, resource);
  const assignments = new Assignments(onWarning);
  for (const statement of findStatements(text)) {
    const origin = lines.origin(statement.start);
    const doubt = doubtAbout(statement, text);
    if (doubt) assignments.warn({ code: "syntax", name: "", ...doubt, origin });
    if (statement.kind === "stray") continue;
    const { kind, key, written } = statement;
    // dotenv would strip those inner quotes too, and in quadratic time.
    if (kind === "bare" && /[\u2028\u2029]["'`]/.test(written))
      throw configError("syntax", "a value without quotes holds a Unicode line separator and a quote", {
        origin,
      });
    const property = toProperty(key, written, origin);
    const earlier = assignments.get(key);
    assignments.add(earlier && refersToItself(property) ? { ...property, earlier } : property);
  }
  return assignments.toArrays();
}

function toProperty(key: string, written: string, origin: Origin): Property {
  // dotenv changes nothing in a value that starts with no quote, so most files never load it.
  if (!/^["'`]/.test(written)) return { key, value: written, origin, shell: true };
  // The key is a stand-in, since dotenv loses `__proto__`. Without `fast`, a long value overflows the stack.
  const value = loadDotenv().parse(`key=${written}`, { fast: true }).key ?? "";
  if (written.startsWith("'") && isEnclosed(written)) return { key, value, origin, literal: true };
  const hasDoubt = written.startsWith('"') && hasUnescapedPath(withRealEscapes(written.slice(1, -1)));
  return { key, value, origin, shell: true, ...(hasDoubt && { doubt: "backslash" }) };
}

/** Doubles the backslashes that dotenv keeps. It reads only `\n` and `\r` as escapes, even after a backslash. */
const withRealEscapes = (text: string): string =>
  text.replace(/\\+([nr]?)/g, (_, letter: string) => (letter ? `\\${letter}` : "\\\\"));

function refersToItself({ key, value, shell }: Property): boolean {
  const ownPlaceholder = (end: string): boolean => value.includes(`\${${key}${end}`);
  return shell === true && [..."}:-+?="].some(ownPlaceholder);
}

/** Why dotenv's reading of a statement may not be what its writer meant. It quotes nothing. */
function doubtAbout(statement: Statement, text: string): Pick<Problem, "message" | "hint"> | undefined {
  if (statement.kind === "stray") {
    return {
      message: "the line is not an assignment, and is ignored",
      hint: "Write NAME=value, with only A-Z, a-z, 0-9, _, . and - in the name, or start a comment with #. A value of several lines needs quotes.",
    };
  }
  if (statement.kind === "quoted") return undefined;
  const { written, start } = statement;
  if (isCutShort(written, start, text)) {
    return {
      message: "a # starts a comment here, so the value ends before it",
      hint: "Put the whole value in quotes to keep the #, or put a space before a comment.",
    };
  }
  if (/^["'`]/.test(written) && !isEnclosed(written)) {
    return {
      message: "the opening quote is not closed at the end of the value, so it is part of the value",
      hint: "Close the quote, with nothing but a comment after it.",
    };
  }
  return undefined;
}

function isCutShort(written: string, start: number, text: string): boolean {
  if (written !== "") return text[start + written.length] === "#";
  // `KEY=#your key here` is a common way to leave a value blank. A single word may be the value.
  const loneWord = /#\S+[ \t]*$/my;
  loneWord.lastIndex = start;
  return loneWord.test(text);
}

/** Whether a value ends with the character that it starts with. */
function isEnclosed(written: string): boolean {
  return written.length > 1 && written.at(-1) === written[0];
}
