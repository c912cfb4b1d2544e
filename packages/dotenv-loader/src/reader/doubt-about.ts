import type { Problem } from "@propbind/problems";
import type { Statement } from "./find-statements.ts";

/** Why dotenv's reading of a statement may not be what its writer meant. It quotes nothing. */
export function doubtAbout(
  statement: Statement,
  text: string,
): Pick<Problem, "message" | "hint"> | undefined {
  if (statement.kind === "stray") {
    return {
      message: "the line is not an assignment, and is ignored",
      hint: "Write NAME=value, or start a comment with #. A value of several lines needs quotes.",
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
export function isEnclosed(written: string): boolean {
  return written.length > 1 && written.at(-1) === written[0];
}
