export { type ConfigpropsOptions, configpropsHandler } from "./configprops-handler.ts";
export { configpropsListener } from "./configprops-listener.ts";
export { findProperty } from "./find-property.ts";
export { generateEnvExample } from "./generate-env-example.ts";
export { generateJsonSchema } from "./generate-json-schema.ts";
export { generateMarkdown } from "./generate-markdown.ts";
export { generateMetadata } from "./generate-metadata.ts";
export type { GenerateOptions, Metadata, PropertyMetadata } from "./metadata.ts";
