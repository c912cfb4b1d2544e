import { type ConfigError, LIMITS, type Origin, type Problem } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { hasUnescapedPath, type Property } from "@propbind/sources";
import { doubtAbout, isEnclosed } from "./doubt-about.ts";
import { findStatements } from "./find-statements.ts";
import loadDotenv from "./load-dotenv.cjs";

const MOST_WARNINGS = 100;

/** Reads `.env` text with LF line ends. */
export function readVariables(
  text: string,
  resource: string,
  onWarning: (warning: Problem) => void,
): Property[][] {
  const originAt = originFinder(text, resource);
  const properties = new Map<string, Property>();
  let assignments = 0;
  let warnings = 0;
  const warn = (warning: Problem): void => {
    if (warnings++ < MOST_WARNINGS) onWarning(warning);
  };
  for (const statement of findStatements(text)) {
    const origin = originAt(statement.start);
    const doubt = doubtAbout(statement, text);
    if (doubt) warn({ code: "syntax", name: "", ...doubt, origin });
    if (statement.kind === "stray") continue;
    if (++assignments > LIMITS.properties)
      throw refusal("limit", `the file has more than the limit of ${LIMITS.properties} properties`, origin);
    const { kind, key, written } = statement;
    // dotenv would strip those inner quotes too, and in quadratic time.
    if (kind === "bare" && /[\u2028\u2029]["'`]/.test(written))
      throw refusal("syntax", "a value without quotes holds a Unicode line separator and a quote", origin);
    const property = toProperty(key, written, origin);
    const earlier = properties.get(key);
    const isExtension = earlier !== undefined && refersToItself(property);
    properties.set(key, isExtension ? { ...property, earlier } : property);
    if (earlier && !isExtension && earlier.value !== property.value) {
      const message = `is also set on line ${earlier.origin.line}, to a different value; the later one wins`;
      warn({ code: "duplicate", name: key, message, origin });
    }
  }
  return properties.size > 0 ? [[...properties.values()]] : [];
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

function refusal(code: string, message: string, origin: Origin): ConfigError {
  return configError(code, message, { origin });
}

/** Turns offsets into origins. They must be asked for in rising order, which keeps it to one pass. */
function originFinder(text: string, resource: string): (offset: number) => Origin {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { resource, line, column: offset - lineStart + 1 };
  };
}
