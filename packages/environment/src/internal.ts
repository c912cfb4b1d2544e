// For the other packages of propbind alone. It may change in any release.

export { disk } from "./files/disk.ts";
export type { Content, Entry, FileSystem } from "./files/file-system.ts";
export type { LaidOut, Layout } from "./layout.ts";
export { environmentFrom } from "./portable-environment.ts";
export { warnerOf } from "./problem-log.ts";
