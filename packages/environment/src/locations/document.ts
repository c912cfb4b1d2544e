import type { PropertySource } from "@propbind/sources";
import type { CloudPlatform } from "../control/cloud-platform.ts";
import type { Control } from "../control/control-keys.ts";
import type { Location } from "./location.ts";

/** A node in the tree of imports: one document of a file, or a location to start from. */
export interface Document {
  readonly source?: PropertySource;
  /** Where its relative imports start. */
  readonly folder: string;
  /** How many imports lead to it. */
  readonly depth: number;
  /** The profile whose file it is from: `prod` for `application-prod.yml`. */
  readonly profile?: string | undefined;
  /** Whether `liftProfileFiles` has moved it up, which happens only once. */
  isLifted?: boolean;
  onProfile?: Control<string[]> | undefined;
  onPlatform?: Control<CloudPlatform> | undefined;
  /** The groups of locations that it imports, lowest first. They are read once it is active. */
  imports?: readonly (readonly Location[])[];
  /**
   * The documents that it imported, highest first. They outrank the document itself.
   * Imports are read twice: before the profiles are known, and again for the profiles' files.
   */
  readonly children: { before?: Document[]; after?: Document[] };
}

/** The documents of a tree, highest first. */
export function inOrder(documents: readonly Document[]): Document[] {
  return documents.flatMap((document) => {
    const { before = [], after = [] } = document.children;
    return [...inOrder(after), ...inOrder(before), document];
  });
}

export const sourcesOf = (documents: readonly Document[]): PropertySource[] =>
  documents.flatMap(({ source }) => source ?? []);

/**
 * Spring's rule for the profile files of imports: `db-prod.yml`, which comes with an import of
 * `db.yml`, rises one level, above everything that was found beside the importing file. True if any rose.
 */
export function liftProfileFiles({ children }: Document): boolean {
  const lifted: Document[] = [];
  for (const importer of children.before ?? []) {
    const imported = importer.children.after ?? [];
    const rises = (document: Document): boolean => document.profile !== undefined && !document.isLifted;
    importer.children.after = imported.filter((document) => !rises(document));
    for (const document of imported.filter(rises)) lifted.push(Object.assign(document, { isLifted: true }));
  }
  children.after = [...lifted, ...(children.after ?? [])];
  return lifted.length > 0;
}

/** The profiles in a document's condition. */
export const profilesNamedBy = ({ onProfile }: Document): string[] =>
  onProfile?.value.join().match(/[^\s,()&|!]+/g) ?? [];
