// For the other packages of propbind alone. It may change in any release.
export { isDefinition, requestOf } from "./define-config.ts";
export { laidOver } from "./overrides.ts";
