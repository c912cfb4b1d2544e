// For the other packages of propbind alone. It may change in any release.
export { badOption } from "./config-error.ts";
export { renderWarning } from "./report.ts";
