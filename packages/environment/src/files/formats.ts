import { configError } from "@propbind/problems/internal";
import type { Loader } from "@propbind/sources";
import { isEmbedded } from "./embedded-file.ts";

/** The extensions that every runtime looks for, highest first, whether or not it has their loaders. */
const BUILT_IN = ["properties", "yml", "yaml", "json", "jsonc", "env"];

/** The loaders of one load. */
export interface Formats {
  /** By extension, highest first. The `loaders` option replaces the runtime's own here. */
  readonly loaders: ReadonlyMap<string, Loader>;
  /** Reads `.env` files. What it reads are variables, not keys. */
  readonly dotenv: Loader;
  /** Reads `PROPBIND_APPLICATION_JSON`. */
  readonly json: Loader;
}

/** `files` is the option of that name. The formats that were embedded in it need no loader. */
export function formatsOf(own: readonly Loader[], given: readonly Loader[], files: object = {}): Formats {
  const all = [...own, ...given];
  const first = (extension: string): Loader =>
    all.find(({ extensions }) => extensions.includes(extension)) ?? missingLoader(extension);
  const loaders = new Map(BUILT_IN.map((extension) => [extension, first(extension)]));
  const [dotenv, json] = [loaders.get("env"), loaders.get("json")] as [Loader, Loader];
  for (const loader of all) for (const extension of loader.extensions) loaders.set(extension, loader);
  for (const extension of Object.values(files).flatMap((file) => (isEmbedded(file) && file.extensions) || []))
    if (!loaders.has(extension)) loaders.set(extension, missingLoader(extension));
  return { loaders, dotenv, json };
}

/** Without this, a file in a format that has no loader would be passed over in silence. */
function missingLoader(extension: string): Loader {
  return {
    extensions: [extension],
    load(_, resource) {
      const message = `cannot be read: there is no loader for .${extension}`;
      const hint = "Run propbind embed on the file, or read its text with loadConfig and that loader.";
      throw configError("unreadable", message, { origin: { resource }, hint });
    },
  };
}

/** What to do about a file in a format that the load has no loader for. */
export const loaderAdvice = (extension: string): string =>
  `Pass a loader for .${extension} in the loaders option${extension === "toml" ? ': tomlLoader, from "propbind/toml"' : ""}.`;
