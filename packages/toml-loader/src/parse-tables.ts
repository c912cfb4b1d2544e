import { configError } from "@propbind/problems/internal";
import { TextLines } from "@propbind/sources/internal";
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { checkBounds } from "./check-bounds.ts";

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
