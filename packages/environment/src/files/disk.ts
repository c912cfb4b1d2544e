// Node's modules are asked for and not imported. So this file also loads where there are none, and Node
// starts 2 ms sooner: importing node:fs as an ES module runs all its getters, which loads Node's streams.
import { configError } from "@propbind/problems/internal";
import type { FileSystem } from "./file-system.ts";

/** Whether the runtime has `node:fs`. On a Node too old to tell, files must not be passed over in silence. */
export function hasDisk(): boolean {
  const host: Partial<NodeJS.Process> = globalThis.process ?? {};
  if (host.getBuiltinModule) return host.getBuiltinModule("node:fs") !== undefined;
  if (!host.versions?.node) return false;
  const message = "files cannot be read: the runtime has no process.getBuiltinModule";
  const hint = "Node has it from 20.16 and from 22.3. propbind/core needs only the files option.";
  throw configError("unreadable", message, { hint });
}

/** The disk, seen from a working folder. No other file of this package uses a Node module. */
export function disk(folder = "."): FileSystem {
  const { readdirSync, readFileSync, realpathSync, statSync } = process.getBuiltinModule("node:fs");
  const { dirname, relative, resolve, sep } = process.getBuiltinModule("node:path");
  const cwd = resolve(folder);
  return {
    name: cwd,
    cwd,
    separator: sep,
    // Node's `resolve` is slow on a long path. After a few dozen calls V8 optimizes it, which costs a start 3 ms and 4 MB.
    resolve: (base, path) => (path === ".." ? dirname(base) : resolve(base, path)),
    pathOfUrl: (url) => process.getBuiltinModule("node:url").fileURLToPath(url),
    resource(path) {
      const short = relative(cwd, path);
      return (short.length < path.length ? short : path).replaceAll(sep, "/") || ".";
    },
    stat(path) {
      try {
        const stats = statSync(path, { throwIfNoEntry: false });
        const kind = stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "other";
        return stats && { kind, size: stats.size };
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
        throw error;
      }
    },
    list: (path) => readdirSync(path),
    real: (path) => realpathSync.native(path),
    read(path) {
      // Node reads plain UTF-8 much faster as text. Any other file is handed on as bytes, to be decoded.
      const text = readFileSync(path, "utf8");
      return text.includes("\ufffd") || text.includes("\0") ? readFileSync(path) : text;
    },
  };
}
