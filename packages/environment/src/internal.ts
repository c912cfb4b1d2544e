// For the other packages of propbind alone. It may change in any release.
export { environmentFrom } from "./portable-environment.ts";
export { warnerOf } from "./problem-log.ts";
