// For the other packages of propbind alone. It may change in any release.
export { plainLoader } from "./loaders.ts";
