import { LIMITS } from "@propbind/problems";
import { readConfigTree } from "../files/config-tree.ts";
import { readDocuments } from "../files/read-file.ts";
import { type Candidate, type Resolved, resolveLocal } from "./candidates.ts";
import type { Document } from "./config-files.ts";
import type { Location } from "./location.ts";
import { resolvePerProfile, resolveRemote } from "./other-locations.ts";
import type { SearchRules } from "./search-rules.ts";

/** Turns a document's imports into documents. A file is read once, where it ranks highest. */
export class Importer {
  /** Every location that has been looked in. */
  readonly searched: Resolved[] = [];
  /** Whether a config file or a remote store has been found. A folder of secrets is neither. */
  hasConfigFile = false;
  readonly #loaded = new Set<string>();

  constructor(readonly rules: SearchRules) {}

  /** The documents that `importer` imports and that have not been read yet, highest first. */
  load(importer: Document, profiles: readonly string[]): Document[] {
    const { log } = this.rules.files;
    return (importer.imports ?? []).toReversed().flatMap((group) => {
      const locations = group.flatMap((one) => log.attempt(() => this.#resolve(one, importer)) ?? []);
      this.searched.push(...locations);
      return [undefined, ...profiles].toReversed().flatMap((profile) =>
        locations
          .flatMap((location) => location.candidates(profile))
          .reverse()
          .flatMap((candidate) => log.attempt(() => this.#read(candidate, importer, profile)) ?? []),
      );
    });
  }

  #resolve(location: Location, importer: Document): Resolved | undefined {
    if (importer.depth > LIMITS.importDepth) {
      throw location.refuse("limit", `is more than ${LIMITS.importDepth} imports deep`);
    }
    const { scheme } = location;
    if (scheme !== undefined && scheme !== "file" && scheme !== "configtree")
      return resolveRemote(location, this.rules);
    if (location.isPattern && location.path.includes("{profile}"))
      return resolvePerProfile(location, importer.folder, this.rules);
    return resolveLocal(location, importer.folder, this.rules);
  }

  #read({ path, loader, reserve }: Candidate, importer: Document, profile: string | undefined): Document[] {
    const { files } = this.rules;
    if (loader && !files.find(path)) return [];
    const real = reserve ? path : files.real(path);
    if (this.#loaded.has(real)) return [];
    this.#loaded.add(real);
    if (loader || reserve) this.hasConfigFile = true;
    const sources = loader
      ? readDocuments(this.rules, path, loader)
      : reserve
        ? [reserve(profile)]
        : readConfigTree(files, path, this.rules.options.envPrefix);
    const folder = loader ? files.folderOf(path) : files.system.cwd;
    const depth = importer.depth + 1;
    return sources.map((source) => ({ source, folder, depth, profile, children: {} }));
  }
}
