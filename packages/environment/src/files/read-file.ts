import { configError, unlessThrown } from "@propbind/problems/internal";
import {
  decodeText,
  isControlKey,
  type Loader,
  type PropertySource,
  propertySource,
  variableSource,
} from "@propbind/sources";
import type { LaidOut } from "../layout.ts";
import { documentsOf, isEmbedded } from "./embedded-file.ts";
import type { Content } from "./file-system.ts";
import type { Files } from "./files.ts";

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

/** What reading any file needs. */
export interface Reading extends Formats {
  readonly files: Files;
  readonly options: Pick<LaidOut, "envPrefix" | "envFiles" | "locations" | "extensions" | "traits">;
}

/** The documents of a file, highest first. */
export function readDocuments(reading: Reading, path: string, loader: Loader): PropertySource[] {
  const { files, dotenv, options } = reading;
  const resource = files.system.resource(path);
  const content = files.read(path);
  const documents = isEmbedded(content)
    ? documentsOf(content, loader, resource, files.log.warn)
    : loader.load(content, resource, files.log.warn);
  // The documents share one function for code frames, so that the file's text is split only once.
  const line = linesOf(content, resource);
  if (loader === dotenv) {
    const variables = documents.flat();
    const sources = [variableSource(resource, variables, { prefix: options.envPrefix })];
    // Control keys need no prefix.
    const controls = options.envPrefix && variables.filter(({ key }) => isControlKey(key));
    if (controls) sources.push(variableSource(resource, controls));
    return sources.map((source) => ({ ...source, line }));
  }
  const nameOf = (i: number): string => (documents.length > 1 ? `${resource} (document ${i + 1})` : resource);
  return documents
    .map((properties, i) => ({ ...propertySource(nameOf(i), properties), line, traits: options.traits }))
    .reverse();
}

/** A file's lines by their number, for code frames. */
export function linesOf(content: Content, resource: string): (number: number) => string | undefined {
  if (isEmbedded(content)) return (number) => content.lines[number];
  // A custom format need not be text. Its problems go without a code frame.
  const text = (): string => unlessThrown(() => decodeText(content, resource, "latin1")) ?? "";
  const source = propertySource(resource, [], { text });
  return (number) => source.line?.(number);
}
