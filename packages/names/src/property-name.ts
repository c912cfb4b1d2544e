import { brand } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { keepLetters, type NameElement, splitKey, writtenName } from "./name-element.ts";
import { toKebabCase } from "./spellings.ts";

/** The name of a property. Names that differ only in spelling are equal. */
export class PropertyName {
  static {
    brand(PropertyName, "PropertyName");
  }

  private constructor(readonly elements: readonly NameElement[]) {}

  /**
   * Reads a canonical name: lower-case words joined by `-`, elements joined by `.`, indices in brackets.
   * @example PropertyName.of("mail.host-name")
   */
  static of(name: string): PropertyName {
    const elements = splitKey(name);
    if (isCanonical(name, elements)) return new PropertyName(elements);
    const suggestion = writtenName(elements, (text) => tidy(toKebabCase(text)));
    const isUsable = suggestion !== "" && isCanonical(suggestion, splitKey(suggestion));
    const message =
      "is not a canonical name: use a-z, 0-9 and - between dots, and brackets around anything else";
    const hint = isUsable ? `Write ${suggestion}. It also finds the other spellings.` : undefined;
    throw configError("invalid-name", message, { name, hint });
  }

  /**
   * Reads a key in any spelling.
   * @example PropertyName.adapt("mail.hostName")
   */
  static adapt(key: string): PropertyName {
    return new PropertyName(splitKey(key));
  }

  equals(other: PropertyName): boolean {
    return this.elements.length === other.elements.length && startsWith(other, this);
  }

  isParentOf(other: PropertyName): boolean {
    return this.elements.length + 1 === other.elements.length && startsWith(other, this);
  }

  isAncestorOf(other: PropertyName): boolean {
    return this.elements.length < other.elements.length && startsWith(other, this);
  }

  toString(): string {
    return writtenName(this.elements, (text) => tidy(text) || text);
  }
}

function isCanonical(name: string, elements: readonly NameElement[]): boolean {
  if (name.startsWith(".") || name.endsWith(".")) return false;
  return elements.every(({ text, indexed }) => indexed || isCanonicalWord(text));
}

function isCanonicalWord(text: string): boolean {
  for (const character of text) {
    const isLetterOrDigit = (character >= "a" && character <= "z") || (character >= "0" && character <= "9");
    if (!isLetterOrDigit && character !== "-") return false;
  }
  return !text.startsWith("-");
}

function startsWith(name: PropertyName, prefix: PropertyName): boolean {
  return prefix.elements.every(({ uniform }, i) => uniform === name.elements[i]?.uniform);
}

const tidy = (text: string): string => keepLetters(text, true).replace(/^-+/, "");
