// For the other packages of propbind alone. It may change in any release.
export { FORMATS, plainLoader } from "./loaders.ts";
