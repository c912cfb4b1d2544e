export { nodeConfigOptions, type WithGet, withGet } from "@propbind/node-config";
