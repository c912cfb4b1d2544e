export { joinName, type NameElement } from "./name-element.ts";
export { PropertyName } from "./property-name.ts";
export { canonicalKey, spellingsOf, toEnvName, toKebabCase } from "./spellings.ts";
