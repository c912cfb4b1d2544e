// For the other packages of propbind alone. It may change in any release.
export { readTrees } from "./yaml/read-yaml.ts";
export type { Tree } from "./yaml/tree.ts";
