export { joinName, type NameElement } from "./name-element.ts";
export { PropertyName } from "./property-name.ts";
export { canonicalKey, spellingsOf, toEnvName } from "./spellings.ts";
export { toKebabCase } from "./to-kebab-case.ts";
