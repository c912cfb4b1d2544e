/** One step of a name: `host-name` or `[0]`. */
export interface NameElement {
  /** As written, without brackets. */
  readonly text: string;
  /** What is compared: lower-case letters and digits, or the exact text if it was in brackets. */
  readonly uniform: string;
  /** Whether it was in brackets. */
  readonly indexed: boolean;
}

function plainElement(text: string): NameElement {
  // An element of symbols alone, such as `*`, keeps them: it has nothing else to be told apart by.
  return { text, uniform: keepLetters(text) || text, indexed: false };
}

function indexedElement(text: string): NameElement {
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

/** Splits a key at dots and brackets. A bracket that is never closed is ordinary text. */
export function splitKey(key: string): NameElement[] {
  if (key !== "" && !key.includes(".") && !key.includes("[")) return [plainElement(key)];
  const elements: NameElement[] = [];
  let start = 0;
  let depth = 0;
  let opened = 0;
  for (let at = 0; at < key.length; at++) {
    const character = key[at];
    if (character === "[") {
      if (depth++ === 0) opened = at;
    } else if (character === "]" && depth > 0) {
      if (--depth > 0) continue;
      if (opened > start) elements.push(plainElement(key.slice(start, opened)));
      if (at > opened + 1) elements.push(indexedElement(key.slice(opened + 1, at)));
      start = at + 1;
    } else if (character === "." && depth === 0) {
      if (at > start) elements.push(plainElement(key.slice(start, at)));
      start = at + 1;
    }
  }
  if (start < key.length) elements.push(plainElement(key.slice(start)));
  return elements;
}

/**
 * A name below another. No dot goes before a bracket, or beside an empty name.
 * @example joinName("mail.to", "[0]") // "mail.to[0]"
 */
export function joinName(parent: string, child: string): string {
  return parent === "" || child === "" || child.startsWith("[") ? parent + child : `${parent}.${child}`;
}

/** An element as a part of a name: `host-name` or `[0]`. */
export const writtenElement = ({ text, indexed }: Omit<NameElement, "uniform">): string =>
  indexed ? `[${text}]` : text;

/** A name from its elements. `spell` rewrites those that are not in brackets. */
export function writtenName(
  elements: readonly NameElement[],
  spell: (text: string) => string = String,
): string {
  return elements
    .map(({ text, indexed }, i) => (indexed ? `[${text}]` : `${i > 0 ? "." : ""}${spell(text)}`))
    .join("");
}
