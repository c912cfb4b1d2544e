export { nodeConfigOptions } from "./node-config-options.ts";
export { type WithGet, withGet } from "./with-get.ts";
