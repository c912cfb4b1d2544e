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
  // Unicode classes take long to compile, and nearly every name does without them.
  if (/^[ -~]*$/.test(lower)) return lower.replace(dashes ? /[^a-z\d-]/g : /[^a-z\d]/g, "");
  return lower.normalize("NFC").replace(new RegExp(`[^\\p{L}\\p{N}\\p{M}${dashes ? "-" : ""}]`, "gu"), "");
}
