// For the other packages of propbind alone. It may change in any release.

export { writtenElement, writtenName } from "./name-element.ts";
export { lettersOf } from "./spellings.ts";
export { closest, editsBetween, toleranceOf } from "./typos.ts";
export { within } from "./within.ts";
