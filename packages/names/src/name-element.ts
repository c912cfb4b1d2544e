/** One step of a name: `host-name` or `[0]`. */
export interface NameElement {
  /** As written, without brackets. */
  readonly text: string;
  /** What is compared: lower-case letters and digits, or the exact text if it was in brackets. */
  readonly uniform: string;
  /** Whether it was in brackets. */
  readonly indexed: boolean;
}

export function plainElement(text: string): NameElement {
  // An element of symbols alone, such as `*`, keeps them: it has nothing else to be told apart by.
  return { text, uniform: keepLetters(text) || text, indexed: false };
}

export function indexedElement(text: string): NameElement {
  return { text, uniform: text, indexed: true };
}

/** Lower-cases, and drops everything but letters, digits and, if asked, dashes. */
export function keepLetters(text: string, dashes = false): string {
  const lower = text.toLowerCase();
  let kept = "";
  let start = 0;
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at);
    // Unicode classes take long to compile, and nearly every name does without them.
    if (code > 0x7f)
      return lower
        .normalize("NFC")
        .replace(new RegExp(`[^\\p{L}\\p{N}\\p{M}${dashes ? "-" : ""}]`, "gu"), "");
    if ((code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39) || (dashes && code === 0x2d))
      continue;
    kept += lower.slice(start, at);
    start = at + 1;
  }
  return start === 0 ? lower : kept + lower.slice(start);
}
