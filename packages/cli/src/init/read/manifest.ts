import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unlessThrown } from "@propbind/problems/internal";

interface Manifest {
  readonly type?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

/** The nearest package.json at `path` from a folder or one above it. */
export function manifestAbove(folder: string, path = "."): Manifest | undefined {
  const file = join(folder, path, "package.json");
  if (!existsSync(file)) return dirname(folder) === folder ? undefined : manifestAbove(dirname(folder), path);
  return unlessThrown(() => ({ ...JSON.parse(readFileSync(file, "utf8")) }));
}

/** Whether the project asks for any of some packages. */
export function dependsOn(cwd: string, ...names: string[]): boolean {
  const { dependencies, devDependencies } = manifestAbove(cwd) ?? {};
  return names.some((name) => name in { ...dependencies, ...devDependencies });
}
