import { copyFile } from "node:fs/promises";
import type { Options } from "tsup";
import options from "./tsup.package.ts";

/**
 * How a package that loads a library on first use is built. Its one-line CommonJS `shim` stays a file
 * of its own: inlined into an ES module, the `require` would fail in Node and be missed by bundlers.
 */
export function withLazyShim(shim: string): Options {
  return { ...options, external: [`./${shim}`], onSuccess: () => copyFile(`src/${shim}`, `dist/${shim}`) };
}
