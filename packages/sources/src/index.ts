export { decodeText } from "./decode-text.ts";
export type { Loader } from "./loader.ts";
export type { Property } from "./property.ts";
export { type PropertySource, propertySource } from "./property-source.ts";
