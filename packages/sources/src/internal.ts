// For the other packages of propbind alone. It may change in any release.
export { isNegation } from "./built-in/args-source.ts";
export { isShellVariable } from "./built-in/env-source.ts";
export { variablePrefix } from "./built-in/variable-source.ts";
export { parseJsonExactly } from "./text/exact-json.ts";
export { isVariable, traitsOf, withTraits } from "./traits.ts";
