import type { EmbeddedFile } from "./embedded-file.ts";

/** What a file holds. */
export type Content = string | Uint8Array | EmbeddedFile;

/** What is at a path, with links followed. */
export interface Entry {
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
}

/** Where the search reads from: the disk, or the `files` option. A method that fails throws as `node:fs` does. */
export interface FileSystem {
  /** What a message calls the working folder. */
  readonly name: string;
  /** Whether the caller has listed its files, and so knows what is there. */
  readonly isGiven?: boolean;
  /** The working folder. */
  readonly cwd: string;
  /** What stands between folders in the paths that `resolve` gives. */
  readonly separator: string;
  /** The one spelling of a path, which is absolute or starts at `folder`. It has no separator at its end. */
  resolve(folder: string, path: string): string;
  /** The path that a `file:` URL stands for. */
  pathOfUrl(url: string): string;
  /** A path as reports show it. */
  resource(path: string): string;
  /** Undefined if nothing is at the path. */
  stat(path: string): Entry | undefined;
  list(folder: string): string[];
  /** The path with its links followed. */
  real(path: string): string;
  read(path: string): Content;
}
