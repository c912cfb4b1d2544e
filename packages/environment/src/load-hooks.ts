import type { Loader, PropertySource } from "@propbind/sources";
import type { FileSystem } from "./files/file-system.ts";
import type { Location } from "./locations/location.ts";

/** How `@propbind/live` takes part in a load. */
export interface LoadHooks {
  /** Called before the search checks whether a path exists, and before it reads a file or lists a folder. */
  onPath?(path: string, interest: "presence" | "content"): void;
  /**
   * Accepts a remote location by returning a function that makes an empty source, which holds the rank of
   * its plain documents or of one profile's. Remote values thus never enter the search, and cannot steer it.
   */
  reserve?(location: Location): ((profile: string | undefined) => PropertySource) | undefined;
  /** @internal Stands in for the disk. */
  readonly fileSystem?: FileSystem | undefined;
  /** A source that only placeholders see. */
  readonly random?: PropertySource;
}

/** The sources that a load found on this machine, and its rules for documents from elsewhere. */
export interface LocalSources {
  /** Highest first. */
  readonly sources: readonly PropertySource[];
  readonly activeProfiles: readonly string[];
  /** The active ones, or the default ones if none is active. */
  readonly acceptedProfiles: readonly string[];
  /** The formats of config files, by extension. */
  readonly loaders: ReadonlyMap<string, Loader>;
  /** Whether a document meets the profile and platform conditions that it states. */
  applies(document: PropertySource): boolean;
  readSecretFile(path: string): string;
  /** @internal The profiles that were named, and have no file, document or group. */
  idleProfiles?(): readonly string[];
  readonly noFileNote?: () => string | undefined;
  /** @internal */
  readonly searchNote?: () => string | undefined;
}
