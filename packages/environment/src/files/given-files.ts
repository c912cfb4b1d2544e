import { badOption } from "@propbind/problems/internal";
import { isEmbedded } from "./embedded-file.ts";
import type { Content, FileSystem } from "./file-system.ts";

/** The `files` option as a file system. Its working folder is `.`, so relative paths stay relative. */
export function givenFiles(files: Readonly<Record<string, Content>>): FileSystem {
  if (Object.prototype.toString.call(files) !== "[object Object]")
    throw badOption("files", "must be an object of paths and their contents");
  const contents = new Map<string, Content>();
  const folders = new Map([[".", new Set<string>()]]);
  for (const [written, content] of Object.entries(files)) {
    if (typeof content !== "string" && !ArrayBuffer.isView(content) && !isEmbedded(content))
      throw badOption("files", `has neither text nor bytes for ${written}, nor what propbind embed writes`);
    const path = resolve(".", written);
    if (contents.has(path)) throw badOption("files", `has ${path} twice`);
    contents.set(path, content);
    const names = path.split("/");
    for (const [i, name] of names.entries()) {
      const folder = i === 0 ? "." : names.slice(0, i).join("/") || "/";
      const listed = folders.get(folder) ?? new Set();
      folders.set(folder, name === "" || name === ".." ? listed : listed.add(name));
    }
  }
  for (const path of contents.keys())
    if (folders.has(path)) throw badOption("files", `has ${path} both as a file and as a folder`);

  return {
    name: "the files option",
    isGiven: true,
    cwd: ".",
    separator: "/",
    resolve,
    pathOfUrl: (url) => decodeURIComponent(new URL(url).pathname),
    resource: (path) => path,
    stat(path) {
      const content = contents.get(path);
      if (content !== undefined) return { kind: "file", size: isEmbedded(content) ? 0 : content.length };
      return folders.has(path) ? { kind: "folder", size: 0 } : undefined;
    },
    list: (folder) => [...(folders.get(folder) ?? [])],
    real: (path) => path,
    read: (path) => contents.get(path) as Content,
  };
}

/** Both kinds of slash separate, so that paths made by `path.join` work on Windows too. */
function resolve(folder: string, path: string): string {
  const whole = /^(?:[\\/]|[a-z]:[\\/])/i.test(path) ? path : `${folder}/${path}`;
  const root = /^[\\/]/.test(whole) ? "/" : "";
  const names: string[] = [];
  for (const name of whole.split(/[\\/]/)) {
    if (name === ".." && (root || (names.length > 0 && names.at(-1) !== ".."))) names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root + names.join("/") || ".";
}
