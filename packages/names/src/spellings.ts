import { keepLetters, type NameElement, splitKey, writtenName } from "./name-element.ts";
import type { PropertyName } from "./property-name.ts";

const elementsOf = (name: PropertyName | string): readonly NameElement[] =>
  typeof name === "string" ? splitKey(name) : name.elements;

/**
 * A hash key for tools: equal for two keys exactly when they are the same relaxed name.
 * @example canonicalKey("mail.hostName") === canonicalKey("MAIL.HOST_NAME")
 */
export function canonicalKey(key: PropertyName | string): string {
  return elementsOf(key)
    .map(({ uniform }, i) =>
      keepLetters(uniform) !== uniform ? `[${uniform}]` : i > 0 ? `.${uniform}` : uniform,
    )
    .join("");
}

/**
 * The variable that sets a name.
 * @example toEnvName("pools[0].max-size") // "POOLS_0_MAX_SIZE"
 */
export function toEnvName(name: PropertyName | string): string {
  return elementsOf(name)
    .flatMap(({ text }) => toKebabCase(text).split(/[.-]/))
    .map((word) => inCapitals(keepLetters(word)))
    .filter(Boolean)
    .join("_");
}

/** A word stays in small letters if its capitals spell another: `GRÖSSE` would not set `größe`. */
const inCapitals = (word: string): string =>
  keepLetters(word.toUpperCase()) === word ? word.toUpperCase() : word;

/**
 * The usual ways to write a name, without repeats: kebab, camel and snake case, then the variable.
 * @example spellingsOf("mail.host-name") // mail.host-name, mail.hostName, mail.host_name, MAIL_HOST_NAME
 */
export function spellingsOf(name: PropertyName | string): string[] {
  const elements = elementsOf(name);
  const camel = (text: string): string =>
    toKebabCase(text).replace(/-(.)/g, (_, first) => first.toUpperCase());
  const snake = (text: string): string => toKebabCase(text).replaceAll("-", "_");
  return [
    ...new Set([
      ...[toKebabCase, camel, snake].map((spell) => writtenName(elements, spell)),
      toEnvName(name),
    ]),
  ];
}

/** A name without separators, which is equal for a key and the variables that can set it. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_.[\]]/g, "");

/**
 * The name element for a field or an enum constant.
 * @example toKebabCase("maxURLLength") // "max-url-length"
 */
export function toKebabCase(identifier: string): string {
  let kebab = "";
  let isNewWord = false;
  for (let at = 0; at < identifier.length; at++) {
    const character = identifier.charAt(at);
    if (character === "-" || character === "_" || character === " ") isNewWord = true;
    else {
      const separator = kebab !== "" && (isNewWord || isHump(identifier, at)) ? "-" : "";
      kebab += separator + character.toLowerCase();
      isNewWord = false;
    }
  }
  return kebab;
}

/** A capital starts a word after a small letter or a digit, and where it ends a run of capitals. */
function isHump(text: string, at: number): boolean {
  if (!isUpper(text.charAt(at))) return false;
  const before = text.charAt(at - 1);
  return isUpper(before) ? isLower(text.charAt(at + 1)) : isLower(before) || (before >= "0" && before <= "9");
}

const isUpper = (character: string): boolean => character !== character.toLowerCase();
const isLower = (character: string): boolean => character !== character.toUpperCase();
