import type { PropertySource } from "@propbind/sources";
import type { CloudPlatform } from "../control/cloud-platform.ts";
import { type Control, hasControlKeys, readControl, TEXT_LIST } from "../control/control-keys.ts";
import type { SearchStart } from "../start-search.ts";
import { matchesProfiles, readConditions } from "./conditions.ts";
import type { Importer } from "./importer.ts";
import { type Location, parseGroups } from "./location.ts";

/** The tree of config files. It grows in steps, as the platform and then the profiles become known. */
export class ConfigFiles {
  platform: (() => CloudPlatform) | undefined;
  profiles: readonly string[] | undefined;
  /** Kept until the tree changes, so that the placeholders of all documents share one index. */
  #sources: readonly PropertySource[] | undefined;

  constructor(
    readonly importer: Importer,
    private readonly surround: SearchStart["surround"],
  ) {}

  /** Reads the imports of every document that is active by now. */
  grow(): void {
    this.#sources = undefined;
    for (const root of this.importer.rules.roots) this.#visit(root);
  }

  documents(): Document[] {
    return inOrder(this.importer.rules.roots);
  }

  /** The profiles whose files were read, and those that the conditions of documents name. */
  knownProfiles(): Set<string> {
    return new Set(this.documents().flatMap((one) => [one.profile ?? [], profilesNamedBy(one)].flat()));
  }

  /** All sources that are active by now, highest first. */
  readonly sources = (): readonly PropertySource[] => (this.#sources ??= this.#withSources([]));

  /** Whether a document from outside the tree meets its own conditions. */
  applies(source: PropertySource): boolean {
    const document: Document = { source, folder: "", depth: 0, children: {} };
    readConditions(document, () => this.#withSources([document]));
    return this.isActive(document);
  }

  /** Whether a document meets its conditions, by what is known of the platform and the profiles. */
  isActive({ onPlatform, onProfile }: Document): boolean {
    if (onPlatform && onPlatform.value !== this.platform?.()) return false;
    const { profiles } = this;
    return (
      !onProfile ||
      (profiles !== undefined && onProfile.value.some((expression) => matchesProfiles(expression, profiles)))
    );
  }

  /** The active sources, with those of some further documents above the other config files. */
  #withSources(further: readonly Document[]): readonly PropertySource[] {
    const documents = [...further, ...this.documents().filter((document) => this.isActive(document))];
    return Object.freeze(this.surround(sourcesOf(documents), this.profiles));
  }

  #visit(document: Document): void {
    const phase = this.profiles ? "after" : "before";
    const { children, source } = document;
    const { log } = this.importer.rules.files;
    for (const child of children.before ?? []) this.#visit(child);
    if (children[phase] || !this.isActive(document)) return;
    if (source && !document.imports && hasControlKeys(source)) {
      const control = log.attempt(() => readControl([source], "config.import", TEXT_LIST, this.sources));
      document.imports = parseGroups(control) ?? [];
    }
    const loaded = this.importer.load(document, this.profiles ?? []);
    // A document's condition is read before it joins the tree, or it would count as active meanwhile.
    let withLoaded: readonly PropertySource[] | undefined;
    const scope = (): readonly PropertySource[] => (withLoaded ??= this.#withSources(loaded));
    for (const child of loaded)
      if (child.source && hasControlKeys(child.source)) log.attempt(() => readConditions(child, scope));
    children[phase] = loaded;
    if (loaded.length > 0) this.#sources = undefined;
    for (const child of loaded) this.#visit(child);
    if (phase === "after" && liftProfileFiles(document)) this.#sources = undefined;
  }
}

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
function liftProfileFiles({ children }: Document): boolean {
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
