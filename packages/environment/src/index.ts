export type { Environment, EnvironmentOptions } from "./environment.ts";
export { loadEnvironment } from "./load-environment.ts";
