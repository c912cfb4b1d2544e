import { createHash } from "node:crypto";
import { type BigIntStats, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { LIMITS } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";

/** The coarsest file times in use are FAT's, in steps of two seconds. */
const COARSEST_TIME = 2500;

interface Content {
  /** A folder's names, or what `stat` says of a file. */
  readonly stamp: string;
  readonly digest: string | undefined;
  readonly endsLine: boolean;
}

/**
 * The paths that one load depends on, as they were just before it looked at them. Paths are compared,
 * not inodes watched, so renames, swapped links, network mounts and folders yet to be made are all alike.
 */
export class PathLog {
  readonly #presence = new Map<string, string>();
  readonly #content = new Map<string, Content>();
  /** Until this time a write may leave a file's timestamps unchanged, so its bytes are compared too. */
  #compareBytesUntil: number | undefined;

  readonly note = (path: string, interest: "presence" | "content"): void => {
    if (!this.#presence.has(path)) this.#presence.set(path, presenceOf(path));
    if (interest === "presence" || this.#content.has(path)) return;
    this.#content.set(path, contentOf(path));
    this.#compareBytesUntil = performance.now() + COARSEST_TIME;
  };

  hasChanged(): boolean {
    const comparesBytes = this.#compareBytesUntil !== undefined;
    const now = performance.now();
    for (const [path, presence] of this.#presence) if (presenceOf(path) !== presence) return true;
    for (const [path, { stamp, digest }] of this.#content)
      if (stampOf(path) !== stamp || (comparesBytes && contentOf(path).digest !== digest)) return true;
    if (now > Number(this.#compareBytesUntil)) this.#compareBytesUntil = undefined;
    return false;
  }

  /** Text that is equal for two loads if they read the same files and none of those was written in between. */
  version(): string {
    return JSON.stringify([...this.#content].filter(([, { digest }]) => digest !== undefined));
  }

  /** Whether, since an earlier load, a file has gone, or has changed and ends in the middle of a line. */
  looksUnfinishedSince(earlier: PathLog): boolean {
    for (const [path, { digest, endsLine }] of this.#content)
      if (digest !== undefined && !endsLine && earlier.#content.get(path)?.digest !== digest) return true;
    return [...earlier.#content].some(([path, { digest }]) => digest && !this.#content.get(path)?.digest);
  }
}

function stat(path: string): BigIntStats | string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ?? (lstatSync(path, { throwIfNoEntry: false }) ? "dangling" : "absent");
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

function presenceOf(path: string): string {
  const stats = stat(path);
  return typeof stats === "string" ? stats : String(stats.mode);
}

function stampOf(path: string, stats = stat(path)): string {
  if (typeof stats === "string") return stats;
  if (!stats.isDirectory()) return [stats.dev, stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
  return unlessThrown(() => readdirSync(path).sort().join("/")) ?? "unlisted";
}

function contentOf(path: string): Content {
  const stats = stat(path);
  const stamp = stampOf(path, stats);
  const isLoadable = typeof stats !== "string" && stats.isFile() && stats.size <= LIMITS.fileBytes;
  // If the file cannot be read, the load reads it next and says why.
  const bytes = isLoadable ? unlessThrown(() => readFileSync(path)) : undefined;
  const digest = bytes && createHash("sha256").update(bytes).digest("hex");
  return { stamp, digest, endsLine: bytes?.at(-1) === 10 };
}
