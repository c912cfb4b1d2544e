export type { Environment, EnvironmentOptions } from "./environment.ts";
export { loadEnvironment, loadLocalSources } from "./load-environment.ts";
export type { Location } from "./locations/location.ts";
export { environmentOf, loadEmbeddedEnvironment, loadPortableEnvironment } from "./portable-environment.ts";
export type { LocalSources } from "./search.ts";
export { embedFiles } from "./survey/embed-files.ts";
export { findProfileRuns, findProfiles } from "./survey/find-profiles.ts";
