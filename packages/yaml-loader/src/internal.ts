// For the other packages of propbind alone. It may change in any release.
export { readTrees, type Tree } from "./yaml/read-yaml.ts";
