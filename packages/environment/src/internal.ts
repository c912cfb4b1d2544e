// For the other packages of propbind alone. It may change in any release.

export { checkOptions } from "./check-options.ts";
export { NAMESPACES, nodesOf } from "./control/control-keys.ts";
export { disk } from "./files/disk.ts";
export { dotenvName } from "./files/dotenv-files.ts";
export type { Content, Entry, FileSystem } from "./files/file-system.ts";
export { linesOf } from "./files/read-file.ts";
export type { LaidOut, Layout } from "./layout.ts";
export { skipOrRefuse } from "./locations/location.ts";
export { environmentFrom } from "./portable-environment.ts";
export { ProblemLog, warnerOf } from "./problem-log.ts";
export { argumentTraitsOf } from "./start-search.ts";
