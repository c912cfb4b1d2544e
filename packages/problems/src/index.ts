export { brand } from "./brand.ts";
export { withCallerStack } from "./caller-stack.ts";
export { ConfigError } from "./config-error.ts";
export { emitWarning } from "./emit-warning.ts";
export { escapeControl } from "./escape-control.ts";
export { LIMITS } from "./limits.ts";
export { isSensitiveName, MASK, maskCredentials, maskName } from "./masking.ts";
export type { Origin, Problem } from "./problem.ts";
export { renderOrigin, renderProblem } from "./report.ts";
