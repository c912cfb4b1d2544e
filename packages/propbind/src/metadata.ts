export {
  type ConfigpropsOptions,
  configpropsHandler,
  configpropsListener,
  findProperty,
  type GenerateOptions,
  generateEnvExample,
  generateJsonSchema,
  generateMarkdown,
  generateMetadata,
  type Metadata,
  type PropertyMetadata,
} from "@propbind/metadata";
