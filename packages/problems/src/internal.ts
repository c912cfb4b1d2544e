// For the other packages of propbind alone. It may change in any release.

export { attempt, messageOf, unlessThrown } from "./attempt.ts";
export { badOption, configError, pastLimit } from "./config-error.ts";
export { MOST_SHOWN } from "./limits.ts";
export { renderWarning } from "./report.ts";
export { UsageError } from "./usage-error.ts";
