/**
 * The name element for a field or an enum constant.
 * @example toKebabCase("maxURLLength") // "max-url-length"
 */
export function toKebabCase(identifier: string): string {
  const humps = /^[ -~]*$/.test(identifier)
    ? /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g
    : // biome-ignore lint/complexity/useRegexLiterals: a literal's Unicode classes are compiled at import
      new RegExp("(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "gu");
  return identifier
    .replace(humps, "-")
    .split(/[\s_-]+/)
    .filter(Boolean)
    .join("-")
    .toLowerCase();
}
