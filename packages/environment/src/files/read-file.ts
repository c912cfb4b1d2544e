import { unlessThrown } from "@propbind/problems/internal";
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
import type { Formats } from "./formats.ts";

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
