export {
  type Config,
  type ConfigDefinition,
  type DefinitionOptions,
  defineConfig,
  type LoadOptions,
  loadConfig,
} from "@propbind/config";
export { parseDotenv } from "@propbind/dotenv-loader";
export { type Environment, type EnvironmentOptions, loadEnvironment } from "@propbind/environment";
export * from "./core.ts";
