export { jsonLoader } from "./json-loader.ts";
export { parseYaml, yamlLoader } from "./parse-yaml.ts";
