/** One step of a name: `host-name` or `[0]`. */
export interface NameElement {
  /** As written, without brackets. */
  readonly text: string;
  /** What is compared: lower-case letters and digits, or the exact text if it was in brackets. */
  readonly uniform: string;
  /** Whether it was in brackets. */
  readonly indexed: boolean;
}

/** An element that is not in brackets. */
export function plainElement(text: string): NameElement {
  // An element of symbols alone, such as `*`, keeps them: it has nothing else to be told apart by.
  return { text, uniform: keepLetters(text) || text, indexed: false };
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

/**
 * Splits a key at dots and brackets. A bracket that is never closed is ordinary text. A caller with many keys
 * can make the `plain` elements with a cache. The split stops early once it has more than `most` elements.
 */
export function splitKey(key: string, plain = plainElement, most = Infinity): NameElement[] {
  if (key !== "" && !key.includes(".") && !key.includes("[")) return [plain(key)];
  const elements: NameElement[] = [];
  let start = 0;
  let depth = 0;
  let opened = 0;
  for (let at = 0; at < key.length; at++) {
    if (elements.length > most) return elements;
    const character = key[at];
    if (character === "[") {
      if (depth++ === 0) opened = at;
    } else if (character === "]" && depth > 0) {
      if (--depth > 0) continue;
      if (opened > start) elements.push(plain(key.slice(start, opened)));
      const text = key.slice(opened + 1, at);
      if (text !== "") elements.push({ text, uniform: text, indexed: true });
      start = at + 1;
    } else if (character === "." && depth === 0) {
      if (at > start) elements.push(plain(key.slice(start, at)));
      start = at + 1;
    }
  }
  if (start < key.length) elements.push(plain(key.slice(start)));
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
