import { posix } from "node:path";
import { type Content, disk, type Entry, type FileSystem } from "@propbind/environment/internal";
import { type Container, type Mount, UNSEEN } from "../input/container.ts";

/** Where the image is taken to lie if no working folder is known. Below it are this machine's paths. */
const UNKNOWN_ROOT = "/(image)";

/** A container's files: its mounts, over the project's folder as the image's working folder. */
export class ContainerFiles {
  readonly system: FileSystem;
  /** This machine's files, seen from the project's folder. */
  readonly disk: FileSystem;
  /** The mounts without a known content that the search has looked into. */
  readonly searched = new Set<string>();
  /** The paths that have been read. */
  readonly read = new Set<string>();
  readonly #mounts: Map<string, Mount>;
  readonly #folders = new Map<string, Set<string>>();
  readonly #image: Mount;

  constructor({ mounts, workingDir, variables }: Container, project: string) {
    this.disk = disk(project);
    const stated = workingDir ?? variables.get("PWD")?.text;
    const cwd = posix.resolve(stated ?? posix.join(UNKNOWN_ROOT, this.disk.cwd.replaceAll("\\", "/")));
    this.#image = { path: cwd, kind: "host", from: this.disk.cwd };
    this.#mounts = new Map(mounts.map((mount) => [mount.path, mount]));
    for (const path of [cwd, ...this.#mounts.keys()])
      for (let child = path; child !== "/"; child = posix.dirname(child)) {
        const folder = posix.dirname(child);
        this.#folders.set(folder, (this.#folders.get(folder) ?? new Set()).add(posix.basename(child)));
      }
    this.system = {
      name: stated ?? this.disk.name,
      isGiven: true,
      cwd,
      separator: "/",
      resolve: (folder, path) => posix.resolve(folder, path),
      pathOfUrl: (url) => decodeURIComponent(new URL(url).pathname),
      resource: (path) =>
        path.startsWith(`${cwd}/`) || path.startsWith(UNKNOWN_ROOT) ? posix.relative(cwd, path) || "." : path,
      stat: (path) => this.#stat(path),
      list: (path) => this.#list(path),
      real: (path) => path,
      read: (path) => this.#read(path),
    };
  }

  /** The innermost mount that a path lies in. A relative path starts at the working folder. */
  mountAt(written: string): Mount | undefined {
    let path = posix.resolve(this.system.cwd, written);
    while (path !== "/" && !this.#mounts.has(path)) path = posix.dirname(path);
    return this.#mounts.get(path);
  }

  /** Where this machine has a path of the container. Its `.env` files are in no image, unless one is mounted by name. */
  hostPath(path: string): string | undefined {
    const isInImage =
      path.startsWith(UNKNOWN_ROOT) || `${path}/`.startsWith(posix.join(this.#image.path, "/"));
    const mount = this.mountAt(path) ?? (isInImage ? this.#image : undefined);
    if (mount?.kind !== "host" || (path !== mount.path && /\/\.env(?:\.[^/]*)?$/.test(path)))
      return undefined;
    return this.disk.resolve(mount.from, posix.relative(mount.path, path));
  }

  #stat(path: string): Entry | undefined {
    const [mount, onHost] = [this.mountAt(path), this.hostPath(path)];
    if (mount?.kind === "file")
      return path === mount.path ? { kind: "file", size: mount.text.length } : undefined;
    // Where the content is not known, only a dot in the name tells a file from a folder.
    if (mount?.kind === "unseen" && !this.#folders.has(path) && posix.basename(path).includes("."))
      return { kind: "file", size: 0 };
    const isFolder = this.#folders.has(path) || (path === mount?.path && mount.kind !== "host");
    return isFolder ? { kind: "folder", size: 0 } : onHost ? this.disk.stat(onHost) : undefined;
  }

  #list(folder: string): string[] {
    const [mount, onHost] = [this.mountAt(folder), this.hostPath(folder)];
    if (mount?.kind === "unseen") this.searched.add(mount.from);
    const own = onHost && this.disk.stat(onHost)?.kind === "folder" ? this.disk.list(onHost) : [];
    const shown = own.filter((name) => this.hostPath(posix.join(folder, name)));
    return [...new Set([...shown, ...(this.#folders.get(folder) ?? [])])];
  }

  #read(path: string): Content {
    this.read.add(path);
    const mount = this.mountAt(path);
    if (mount?.kind === "file") return mount.text;
    if (mount?.kind !== "unseen") return this.disk.read(this.hostPath(path) as string);
    if (!/\.(?:ya?ml|properties|toml|jsonc?|env(?:\.[^/]*)?)$/.test(path)) return UNSEEN;
    this.searched.add(mount.from);
    return /\.jsonc?$/.test(path) ? "{}" : "";
  }
}
