import type { PropertySource } from "@propbind/sources";
import { type Reading, readDocuments } from "./read-file.ts";

/** A `.env` file that a load looks for. */
export interface DotenvFile {
  /** As it was written, with the profile filled in. */
  readonly name: string;
  readonly profile: string | undefined;
  /** None if it does not exist. */
  readonly sources: readonly PropertySource[];
}

type Wanted = readonly [entry: string, profile?: string];

const OPTIONAL = "optional:";

/** The file that an entry of `envFiles` names under a profile. */
export const dotenvName = (entry: string, profile = ""): string =>
  entry.slice(entry.startsWith(OPTIONAL) ? OPTIONAL.length : 0).replaceAll("{profile}", profile);

/** Makes a function that gives the `.env` files under some profiles, highest first. Each is read once. */
export function dotenvReader(reading: Reading): (profiles: readonly string[]) => DotenvFile[] {
  const { files, dotenv } = reading;
  const { envFiles } = reading.options;
  const known = new Map<string, readonly PropertySource[]>();

  function read(path: string, isOptional: boolean): PropertySource[] {
    const kind = files.find(path)?.kind;
    // A folder named .env is a Python virtual environment.
    if (isOptional && (kind ?? "folder") === "folder") return [];
    if (kind) return readDocuments(reading, path, dotenv);
    const message =
      "does not exist, but envFiles names it. Start its entry with optional: if it may be absent";
    throw files.problem("not-found", path, message);
  }

  return (profiles) => {
    const byPath = new Map<string, DotenvFile>();
    for (const [entry, profile] of envFiles ? stated(envFiles, profiles) : usual(profiles)) {
      const name = dotenvName(entry, profile);
      const path = files.system.resolve(files.system.cwd, name);
      // The profile `default` applies when none is active, and nobody has asked for its file.
      const isOptional = entry.startsWith(OPTIONAL) || profile === "default";
      const sources = known.get(path) ?? files.log.attempt(() => read(path, isOptional)) ?? [];
      known.set(path, sources);
      // `.env.local` is read for every profile, and keeps its rank under the profile `local`.
      if (!byPath.has(path) || profile === undefined) {
        byPath.delete(path);
        byPath.set(path, { name, profile, sources });
      }
    }
    return [...byPath.values()].reverse();
  };
}

const usual = (profiles: readonly string[]): Wanted[] => [
  ["optional:.env"],
  ["optional:.env.local"],
  ...profiles.flatMap((one): Wanted[] => [
    ["optional:.env.{profile}", one],
    ["optional:.env.{profile}.local", one],
  ]),
];

const stated = (envFiles: readonly string[], profiles: readonly string[]): Wanted[] =>
  envFiles.flatMap((entry): Wanted[] =>
    entry.includes("{profile}") ? profiles.map((profile) => [entry, profile]) : [[entry]],
  );
