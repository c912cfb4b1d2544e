import { type ConfigError, LIMITS } from "@propbind/problems";
import { configError, unlessThrown } from "@propbind/problems/internal";
import type { ProblemLog } from "../problem-log.ts";
import type { LoadHooks } from "../search.ts";
import type { Content, Entry, FileSystem } from "./file-system.ts";

const ABSENT = "it does not exist, or is a link to nothing";
const DENO = "Deno has no permission to read it. Start Deno with --allow-read";

/** Why a path cannot be read, by the error's code or else its name. */
const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOENT: ABSENT,
  ELOOP: "its links form a loop",
  ERR_ACCESS_DENIED: "Node's permission model forbids it. Start Node with --allow-fs-read",
  NotCapable: DENO,
  PermissionDenied: DENO,
};

/** A file system as one load sees it. Whatever goes wrong is a ConfigError that names the file. */
export class Files {
  /** For each folder, the names that `find` was asked for, and whether something is there. */
  readonly sought = new Map<string, Map<string, boolean>>();
  readonly #listings = new Map<string, ReadonlyMap<string, string> | undefined>();

  constructor(
    readonly system: FileSystem,
    readonly log: ProblemLog,
    private readonly onPath?: LoadHooks["onPath"],
  ) {}

  join(folder: string, name: string): string {
    return this.system.resolve(folder, `./${name}`);
  }

  folderOf(path: string): string {
    return this.system.resolve(path, "..");
  }

  nameOf(path: string): string {
    return path.slice(path.lastIndexOf(this.system.separator) + 1);
  }

  /** What is at a path. A name that misses it only by case, or by the `.txt` that Notepad adds, gets a warning. */
  find(path: string): Entry | undefined {
    this.onPath?.(path, "presence");
    const [folder, name] = [this.folderOf(path), this.nameOf(path)];
    const listing = this.listing(folder);
    const listed = listing?.get(name.toLowerCase());
    const entry = listed === name ? this.existing(path) : listed || !listing ? this.stat(path) : undefined;
    this.sought.set(folder, (this.sought.get(folder) ?? new Map()).set(name, entry !== undefined));
    const near = !entry && name.includes(".") && (listed ?? listing?.get(`${name.toLowerCase()}.txt`));
    if (near) this.warnUnread(this.join(folder, near), `Rename it to ${name}.`);
    return entry;
  }

  stat(path: string): Entry | undefined {
    this.onPath?.(path, "presence");
    return this.#call("stat", path);
  }

  /** Like `stat`, for a path at which something must be. */
  existing(path: string): Entry {
    const entry = this.stat(path);
    if (!entry) throw this.problem("unreadable", path, `cannot be read: ${ABSENT}`);
    return entry;
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.kind === "folder";
  }

  /** For a path that the load does not depend on: it is not watched, and is no file if it cannot be looked at. */
  isFile(path: string): boolean {
    return unlessThrown(() => this.system.stat(path))?.kind === "file";
  }

  /** The names in a folder, in code unit order. Those that start with `..` are Kubernetes' own, and left out. */
  names(folder: string): string[] {
    this.onPath?.(folder, "content");
    const names = this.#call("list", folder);
    return names.filter((name) => !name.startsWith("..")).sort();
  }

  subfolders(folder: string): string[] {
    const names = this.isFolder(folder) ? this.names(folder) : [];
    return names.map((name) => this.join(folder, name)).filter((path) => this.isFolder(path));
  }

  /** A folder's names by their lower case, or undefined if it cannot be listed. Its files may still be readable. */
  listing(folder: string): ReadonlyMap<string, string> | undefined {
    if (this.#listings.has(folder)) return this.#listings.get(folder);
    try {
      const names = this.isFolder(folder) ? this.system.list(folder) : [];
      this.#listings.set(folder, new Map(names.map((name) => [name.toLowerCase(), name])));
    } catch {
      this.#listings.set(folder, undefined);
    }
    return this.#listings.get(folder);
  }

  /** The names in a folder that were not sought, but start as one that was sought in vain. Most folders have none. */
  unreadNames(folder: string): string[] {
    const sought = this.sought.get(folder) ?? new Map<string, boolean>();
    const initials = new Set<string>();
    for (const [name, isFound] of sought) if (!isFound) initials.add(initialOf(name));
    const names: string[] = [];
    this.listing(folder)?.forEach((name, lower) => {
      // `find` has warned of the names that differ only in case.
      if (initials.has(initialOf(lower)) && !sought.has(name) && !sought.has(lower)) names.push(name);
    });
    return names;
  }

  real(path: string): string {
    return this.#call("real", path);
  }

  read(path: string): Content {
    const { kind, size } = this.existing(path);
    this.onPath?.(path, "content");
    // Reading a pipe or a device may never end.
    if (kind !== "file")
      throw this.problem("unreadable", path, `is ${kind === "folder" ? "a folder, " : ""}not a regular file`);
    if (size > LIMITS.fileBytes)
      throw this.problem("limit", path, `the file is larger than the limit of ${LIMITS.fileBytes} bytes`);
    return this.#call("read", path);
  }

  warnUnread(path: string, hint: string): void {
    const origin = { resource: this.system.resource(path) };
    this.log.warn({ code: "ignored-file", name: "", message: "is not read", origin, hint });
  }

  problem(code: string, path: string, message: string): ConfigError {
    return configError(code, message, { origin: { resource: this.system.resource(path) } });
  }

  #call<Method extends "stat" | "list" | "real" | "read">(
    method: Method,
    path: string,
  ): ReturnType<FileSystem[Method]> {
    try {
      return this.system[method](path) as ReturnType<FileSystem[Method]>;
    } catch (error) {
      const { name, code = name } = error as Error & { code?: string };
      throw this.problem("unreadable", path, `cannot be read: ${REASONS[code] ?? code}`);
    }
  }
}

const initialOf = (name: string): string => name.charAt(name.startsWith(".") ? 1 : 0).toLowerCase();
