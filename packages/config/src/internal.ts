// For the other packages of propbind alone. It may change in any release.
export { requestOf } from "./define-config.ts";
export { laidOver } from "./overrides.ts";
