export type { Config, DeepReadonly, InferConfig, LoadOptions, MutableConfig } from "./config-types.ts";
export {
  type ConfigDefinition,
  type DefinitionOptions,
  defineConfig,
  definitionsIn,
} from "./define-config.ts";
export { loadConfig } from "./load-config.ts";
export { loadEmbeddedConfig, loadPortableConfig } from "./load-portable-config.ts";
export { namedOverrides } from "./overrides.ts";
