import { MASK, type Problem } from "@propbind/problems";
import { MOST_SHOWN } from "@propbind/problems/internal";

const LONGEST_LEAD = 100;
const FURTHEST_COLUMN = 10_000;

/** Indentation, dashes of a list, and brackets. */
const STRUCTURE = /[\s\u200b]+|-(?=\s|$)|[{}[\],]/y;
/** A key, perhaps in quotes, and its `:` or `=`. The padding of base64 is no `=`. */
const KEY = /(?:export )?(["'“”„‘’]?)([\w.[\]-]{1,100})["'“”‘’]?[ \t]*(?::|=(?!=|\s*$))/y;
/** A part of a key that is made of words. Random text and text with digits, as in most passwords, is not. */
const WORDS = /^(?:(?:[a-z]+|[A-Z][a-z]{2,})(?:[A-Z][a-z]+)*(?:[A-Z]{2,4})?|[A-Z]{0,14}|[a-zA-Z]?\d{1,2})$/;
/** A JSON value whose end is certain. */
const JSON_VALUE = /(?:"(?:[^"\\]|\\.)*"|true|false|null|-?\d[\d.]*)(?=\s*(?:[,}\]]|$))/y;

/** Gives each syntax problem a frame: its line of `text`, with the keys and structure but no value or comment. */
export function withFrames(problems: readonly Problem[], text: string): Problem[] {
  const lines = text.split("\n");
  return problems.map((problem, i) => {
    const { line = 0, column = 1 } = problem.origin ?? {};
    const isWanted = problem.code === "syntax" && i < MOST_SHOWN && column <= FURTHEST_COLUMN;
    const frame = isWanted && frameOf(lines[line - 1]?.slice(0, column + 1000) ?? "", column - 1);
    return frame ? { ...problem, frame } : problem;
  });
}

/** Reads the line from its start for as long as each piece is known to be a key or structure, and masks the rest. */
function frameOf(line: string, mistake: number): Problem["frame"] {
  let text = "";
  let at = 0;
  let caret: number | undefined;
  const peek = (pattern: RegExp): string[] => {
    pattern.lastIndex = at;
    return pattern.exec(line) ?? [];
  };
  const take = (written: string, shown = written): void => {
    if (mistake < at + written.length) caret ??= text.length + (shown === written ? mistake - at : 0);
    at += written.length;
    text += shown;
  };

  // Only JSON's quotes delimit a value for certain, so only keys in quotes may follow the first.
  let expects: "any key" | "quoted key" | "value" = "any key";
  while (at < line.length) {
    const [key, quote, name = ""] = expects === "value" ? [] : peek(KEY);
    const [structure] = peek(STRUCTURE);
    const [value] = peek(JSON_VALUE);
    if (key && !structure && (quote || expects === "any key")) {
      const isWords = name.split(/[._[\]-]/).every((part) => WORDS.test(part));
      if (!isWords && !quote) break;
      take(key, isWords ? key : key.replace(name, MASK));
      expects = "value";
      if (quote) continue;
      take(peek(/[\s\u200b]*(?:[[{](?=[\s"'${]))?/y)[0] ?? "");
      break;
    }
    if (structure) {
      take(structure);
      if (expects === "value" && /[{,]/.test(structure)) expects = "quoted key";
    } else if (value && at + value.length <= mistake) {
      take(value, masked(value));
      expects = "value";
    } else break;
  }
  const rest = line.slice(at).trimEnd();
  if (rest) take(rest, masked(rest));
  if (text === MASK || text.trim() === "") return undefined;

  const column = caret ?? text.length;
  const lead =
    column > LONGEST_LEAD ? `...${text.slice(column - LONGEST_LEAD, column)}` : text.slice(0, column);
  return { text: visible(lead + text.slice(column)), column: visible(lead).length + 1 };
}

/** A mask that keeps the quotes around a value, and a comma after them. */
function masked(value: string): string {
  const opening = /^["'“„‘]/.exec(value)?.[0] ?? "";
  const closing = opening && (/.(["'“”‘’],?)$/.exec(value)?.[1] ?? "");
  return opening + MASK + closing;
}

/** Spells out the characters that only look like a space. */
const visible = (text: string): string =>
  text.replace(/[^\S \t]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, "0")}`);
