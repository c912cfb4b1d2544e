import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { dotenvLoader } from "@propbind/dotenv-loader";
import { configError, unlessThrown } from "@propbind/problems/internal";
import { propertiesLoader } from "@propbind/properties-loader";
import {
  decodeText,
  type Loader,
  type Property,
  type PropertySource,
  variableSource,
} from "@propbind/sources";
import { tomlLoader } from "@propbind/toml-loader";
import { jsonLoader, yamlLoader } from "@propbind/yaml-loader";
import { isFile } from "../../modules/module-loader.ts";

export const LOADERS: readonly Loader[] = [propertiesLoader, yamlLoader, jsonLoader, tomlLoader];

export const loaderOf = (path: string): Loader | undefined =>
  LOADERS.find(({ extensions }) => extensions.some((extension) => path.endsWith(`.${extension}`)));

/** The paths of the files in the working folder, or in the subfolder `below`, such as `config/`. */
export function filesIn(cwd: string, below = ""): string[] {
  const names = unlessThrown(() => readdirSync(join(cwd, below))) ?? [];
  return names.sort().flatMap((name) => (isFile(join(cwd, below, name)) ? below + name : []));
}

export const stemOf = (path: string): string => basename(path).replace(/\.[^.]*$/, "");

export const sizeOf = (cwd: string, path: string): number => statSync(join(cwd, path)).size;

export function readBytes(cwd: string, path: string): Uint8Array {
  try {
    return readFileSync(join(cwd, path));
  } catch (error) {
    const message = `cannot be read: ${(error as NodeJS.ErrnoException).code}`;
    throw configError("unreadable", message, { origin: { resource: path } });
  }
}

export const propertiesIn = (cwd: string, path: string): Property[] =>
  loaderOf(path)?.load(readBytes(cwd, path), path).flat() ?? [];

/** Makes the test for a file that shares no top-level key with the `known` ones, and so seems to be no environment's. */
export function foreignTest(cwd: string, known: readonly string[]): (path: string) => boolean {
  // A file that cannot be read has no keys, and is reported when its environment loads.
  const sectionsOf = (path: string): string[] =>
    unlessThrown(() => propertiesIn(cwd, path))?.map(({ key }) => key.replace(/(?<=.)[.[].*/s, "")) ?? [];
  const sections = new Set(known.flatMap(sectionsOf));
  return (path) => {
    const own = sectionsOf(path);
    return own.length > 0 && !own.some((section) => sections.has(section));
  };
}

/** Whether a file shows which variables to set, as `.env.example`, `env.sample` and `example.env` do. */
export const isExample = (path: string): boolean =>
  /(?:^|\.)env(?:$|[-._])/.test(path) &&
  /(?:^|[-._])(?:example|sample|template|tpl|dist|defaults)(?:$|[-._])/.test(path) &&
  !/\.(?:[cm]?[jt]s|json|ya?ml|toml|md|sh)$/.test(path);

export function readExample(cwd: string, path: string, prefix: string | undefined): PropertySource {
  const text = decodeText(readBytes(cwd, path), path);
  return variableSource(path, dotenvLoader.load(text, path).flat(), { text, prefix });
}

interface Manifest {
  readonly type?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly scripts?: Readonly<Record<string, string>>;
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
