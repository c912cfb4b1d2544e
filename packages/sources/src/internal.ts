// For the other packages of propbind alone. It may change in any release.
export { isNegation } from "./built-in/args-source.ts";
export { variablePrefix } from "./built-in/env-source.ts";
export { hostVariableTest, isHostsFile, isShellVariable } from "./built-in/host-variables.ts";
export { isPlainObject } from "./built-in/map-source.ts";
export { deriveSource } from "./derived-sources.ts";
export { propertiesBelow } from "./lookup/find-nodes.ts";
export { remembered, rememberedFor } from "./lookup/remembered.ts";
export { isEnvironment, isVariable, type SourceTraits, traitsOf, withTraits } from "./property-source.ts";
export { Assignments } from "./text/assignments.ts";
export { DocumentList, isNullWord, keySegment } from "./text/document-list.ts";
export { parseJsonExactly } from "./text/exact-json.ts";
export type { Warn } from "./text/parse-text.ts";
export { countBelow, TextLines } from "./text/text-lines.ts";
