export { brand } from "./brand.ts";
export { ConfigError, withCallerStack } from "./config-error.ts";
export { emitWarning } from "./emit-warning.ts";
export { LIMITS } from "./limits.ts";
export { isSensitiveName, maskCredentials, maskName } from "./masking.ts";
export { MASK, type Origin, type Problem } from "./problem.ts";
export { escapeControl, renderOrigin, renderProblem } from "./report.ts";
