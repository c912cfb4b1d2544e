import type { Origin } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { hasUnescapedPath, type Property } from "@propbind/sources";
import { Assignments, TextLines, type Warn } from "@propbind/sources/internal";
import { doubtAbout, isEnclosed } from "./doubt-about.ts";
import { findStatements } from "./find-statements.ts";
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
