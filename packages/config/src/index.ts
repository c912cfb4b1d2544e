export { type ConfigDefinition, type DefinitionOptions, defineConfig } from "./define-config.ts";
export { type Config, definitionsIn, type LoadOptions, loadConfig } from "./load-config.ts";
