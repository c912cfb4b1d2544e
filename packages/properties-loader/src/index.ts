export { parseProperties, propertiesLoader } from "./parse-properties.ts";
