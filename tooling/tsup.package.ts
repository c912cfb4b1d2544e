import { rmSync } from "node:fs";
import type { Options } from "tsup";

/** `npm run typecheck` checks the sources once, so no build checks them again. */
export const TYPES = { compilerOptions: { noCheck: true } };

/** How every single package is built. Its dependencies stay outside. */
const options: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  dts: TYPES,
  clean: true,
  removeNodeProtocol: false,
};

export default options;

/** A package with an `/internal` entry. That has no types: the other packages are checked against its sources. */
export const withInternal: Options = {
  ...options,
  entry: ["src/index.ts", "src/internal.ts"],
  dts: { ...TYPES, entry: "src/index.ts" },
  splitting: true,
};

/** Builds that share a dist. They run side by side, so it is emptied once, before any of them starts. */
export function severalBuilds(...builds: Options[]): Options[] {
  rmSync("dist", { recursive: true, force: true });
  return builds.map((build) => ({ ...build, clean: false }));
}
