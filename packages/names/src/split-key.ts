import { indexedElement, type NameElement, plainElement } from "./name-element.ts";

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
