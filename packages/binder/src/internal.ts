// For the other packages of propbind alone. It may change in any release.

export { isIgnored } from "./check/ignored-warnings.ts";
export { envNamesOf } from "./shape/parts.ts";
export { outcomeOf, passes, usesDefault } from "./shape/shape.ts";
