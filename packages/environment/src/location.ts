import { fileURLToPath } from "node:url";
import { ConfigError } from "@propbind/problems";
import type { Control } from "./control-keys.ts";

/** One place to load from, such as `optional:file:./config/` or `configtree:/run/secrets/`. */
export interface Location {
  readonly optional: boolean;
  /** `file`, `configtree` or another prefix. Without one, the path starts at the importing file. */
  readonly scheme: string | undefined;
  /** What follows the scheme, without the extension hint. */
  readonly path: string;
  /** The format of a file whose name does not tell it: `settings[.yaml]`. */
  readonly hint: string | undefined;
  refuse(code: string, message: string, hint?: string): ConfigError;
}

/** Locations joined by `;` form a group, in which a later profile outranks a later location. */
export function parseLocations(group: string, control?: Control<unknown>): Location[] {
  return group
    .split(";")
    .map((text) => text.trim())
    .filter(Boolean)
    .map((text) => {
      // A scheme has two letters or more, which leaves Windows its drive letters.
      const [head = "", optional, scheme] = /^(optional:)?(?:([a-z][a-z\d+*-]+):)?/i.exec(text) ?? [];
      const [tail = "", hint] = /\[(?:extension=)?\.(\w+)\]$/.exec(text) ?? [];
      const path = text.slice(head.length, text.length - tail.length);
      return {
        optional: optional !== undefined,
        scheme: scheme?.toLowerCase(),
        path: scheme === "file" && path.startsWith("///") ? pathOfUrl(path) : path,
        hint,
        refuse: (code, message, advice) =>
          control?.refuse(code, text, message, advice) ??
          new ConfigError([{ code, name: "", value: text, message }]),
      };
    });
}

function pathOfUrl(path: string): string {
  try {
    return fileURLToPath(`file:${path}`);
  } catch {
    // A stray % is part of the name.
    return path.slice(2);
  }
}
