import { type ConfigError, LIMITS, type Origin, type Problem } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";

/** What is wrong and how to mend it. It quotes no text of the file, since any could be a secret. */
export type Wording = Pick<Problem, "message" | "hint">;

/** A mistake in the file's text. */
export function syntaxProblem(wording: Wording, origin: Origin): Problem {
  return { code: "syntax", name: "", ...wording, origin };
}

export const TAB_INDENT: Wording = {
  message: "a tab is used as indentation",
  hint: "Indent with spaces: YAML allows no tabs there.",
};

export const FALSE_INDENT: Wording = {
  message: "the indentation holds a character that only looks like a space",
  hint: "Use plain spaces. Text copied from a web page often has no-break spaces.",
};

export const CODE_FENCE: Wording = { message: "the line is a Markdown code fence", hint: "Remove it." };

export const CURLY_QUOTES: Wording = {
  message: "curly quotes stand where straight ones are needed",
  hint: `Type " instead. Word processors and chat programs replace it with a typographic quote.`,
};

/** A key that one mapping holds twice. */
export function duplicateKey(firstLine: number | undefined): Wording {
  return {
    message: `duplicate key: the same mapping already has it on line ${firstLine}`,
    hint: "Remove one of the two, or move their contents under one key.",
  };
}

/** The error for nesting past the limit. */
export function tooDeep(origin: Origin): ConfigError {
  return pastLimit(`${LIMITS.nesting} levels of nesting`, origin);
}
