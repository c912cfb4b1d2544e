import type { PropertySource } from "@propbind/sources";
import type { Document } from "../locations/config-files.ts";
import type { Importer } from "../locations/importer.ts";
import { profileFiles } from "../profiles/known-profiles.ts";

/** The groups of locations that a document imports, lowest first. */
export type Groups = NonNullable<Document["imports"]>;

/** What a survey has found so far. */
export interface Survey {
  /** The roots, and then each document in the order in which it was read. */
  readonly documents: readonly Document[];
  /** The profile of each file that belongs to one, by its path. */
  readonly files: ReadonlyMap<string, string>;
}

export type ImportsOf = (source: PropertySource, document: Document, found: Survey) => Groups;

/**
 * Reads the config files of all profiles at once, for a tool. No condition is weighed: `importsOf` says which
 * imports of a document to follow, and is asked again whenever further profiles have been found.
 * `isWanted` can leave out a profile's file by its path.
 */
export function survey(
  importer: Importer,
  importsOf: ImportsOf,
  isWanted: (path: string) => boolean = () => true,
): Survey {
  const documents = [...importer.rules.roots];
  let files = new Map<string, string>();
  const wanted = (): typeof files => new Map([...profileFiles(importer)].filter(([path]) => isWanted(path)));
  // A profile's file can import from a further folder, in which further profiles have files.
  for (let known = -1; known < files.size; files = wanted()) {
    known = files.size;
    const profiles = [...new Set(files.values())];
    for (const document of documents) {
      if (document.source) document.imports = importsOf(document.source, document, { documents, files });
      for (const found of importer.load(document, profiles)) documents.push(found);
    }
  }
  return { documents, files };
}
