import type { Loader, PropertySource } from "@propbind/sources";
import { detectCloudPlatform, statedPlatform } from "./control/cloud-platform.ts";
import { hasControlKeys } from "./control/control-keys.ts";
import type { EnvironmentOptions } from "./environment.ts";
import { readSecretFile } from "./files/config-tree.ts";
import type { FileSystem } from "./files/file-system.ts";
import { ConfigFiles, sourcesOf } from "./locations/config-files.ts";
import type { Location } from "./locations/location.ts";
import { ProblemLog, warnerOf } from "./problem-log.ts";
import { checkProfileKeys } from "./profiles/misplaced-profiles.ts";
import { resolveProfiles } from "./profiles/profiles.ts";
import { withTestSources } from "./profiles/test-profile.ts";
import { type Runtime, startSearch } from "./start-search.ts";
import { describeDotenv, describeNoFile } from "./typos/describe-no-file.ts";
import { warnOfMisnamedFiles } from "./typos/misnamed-files.ts";
import { warnOfMistypedProfiles } from "./typos/mistyped-profiles.ts";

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

/** Reads the plain files, then those of the cloud platform, then those of the profiles that these choose. */
export function search(runtime: Runtime, options: EnvironmentOptions, hooks: LoadHooks): LocalSources {
  const log = new ProblemLog(warnerOf(options));
  const { env, importer, dotenvFor, surround } = startSearch(runtime, options, hooks, log);
  const { files, loaders } = importer.rules;
  const tree = new ConfigFiles(importer, surround);
  tree.grow();
  let platform = tree.sources().some(hasControlKeys) ? statedPlatform(tree.sources()) : undefined;
  tree.platform = () => (platform ??= detectCloudPlatform(env));
  if (tree.documents().some(({ onPlatform }) => onPlatform)) tree.grow();
  for (const document of tree.documents())
    if (document.source && !tree.isActive(document)) checkProfileKeys(document.source, "document", log);
  // A file that could not be read may be the one that names the profiles.
  log.check();

  const withInactive = surround(sourcesOf(tree.documents()));
  const profiles = resolveProfiles(options.profiles, tree.sources(), withInactive, log.warn);
  const dotenv = dotenvFor(profiles.accepted);
  tree.profiles = profiles.accepted;
  tree.grow();
  const ofProfiles = [
    ...dotenv.flatMap(({ profile, sources }) => (profile === undefined ? [] : sources)),
    ...sourcesOf(tree.documents().filter(({ profile }) => profile !== undefined)),
  ];
  for (const source of ofProfiles.filter(hasControlKeys)) checkProfileKeys(source, "file", log);
  log.check(profiles.active);

  const known = tree.knownProfiles();
  const idle = new Map([...profiles.named].filter(([profile]) => !known.has(profile)));
  if (idle.size > 0) warnOfMistypedProfiles(idle, known, tree);
  if ([...files.sought.keys()].some((folder) => files.unreadNames(folder).length > 0))
    warnOfMisnamedFiles(importer);

  const sources = profiles.accepted.includes("test") ? withTestSources(tree, dotenv) : tree.sources();
  return {
    sources: sources.filter((source) => source !== hooks.random),
    activeProfiles: profiles.active,
    acceptedProfiles: profiles.accepted,
    loaders,
    applies: (document) => tree.applies(document),
    readSecretFile: (path) => readSecretFile(files, path, tree.sources()),
    idleProfiles: () => [...idle.keys()],
    noFileNote: () => describeNoFile(importer),
    searchNote: () =>
      [describeNoFile(importer), describeDotenv(importer, dotenv)].filter(Boolean).join(" ") || undefined,
  };
}
