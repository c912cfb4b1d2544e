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
