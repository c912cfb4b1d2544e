import type { PropertySource } from "@propbind/sources";
import { type CloudPlatform, detectCloudPlatform, statedPlatform } from "../control/cloud-platform.ts";
import { type Control, hasControlKeys, readControl, type Scope, TEXT_LIST } from "../control/control-keys.ts";
import type { EnvironmentOptions } from "../environment.ts";
import { nodeRuntime } from "../load-environment.ts";
import { readConditions } from "../locations/conditions.ts";
import { type Document, profilesNamedBy, sourcesOf } from "../locations/config-files.ts";
import { parseGroups } from "../locations/location.ts";
import { ProblemLog } from "../problem-log.ts";
import { type SearchStart, startSearch } from "../start-search.ts";
import { type Groups, type ImportsOf, type Survey, survey } from "./survey.ts";

/** A profile to check. With a `platform`, some of its files are read only there. */
export interface ProfileRun {
  readonly profile: string;
  readonly platform?: string;
}

/** The profiles that have a file, or that a document's condition names, on any cloud platform, in order of name. */
export function findProfiles(options: EnvironmentOptions = {}): string[] {
  return findProfileRuns(options).flatMap(({ profile, platform }) => (platform ? [] : profile));
}

/**
 * The loads that read every profile's files, for `propbind check --all-profiles`. A file that cannot be read is
 * passed over: a load reports it.
 */
export function findProfileRuns(options: EnvironmentOptions = {}): ProfileRun[] {
  const log = new ProblemLog(() => {});
  const profiles = new Set<string>();
  // The first stands for the platform of this machine.
  const platforms = new Set<CloudPlatform | undefined>([undefined]);
  const runsByPath = new Map<string, ProfileRun>();
  for (const platform of platforms) {
    const found = log.attempt(() => surveyOn(platform, startSearch(nodeRuntime(), options, {}, log)));
    for (const [path, profile] of found?.files ?? []) {
      profiles.add(profile);
      if (!runsByPath.has(path)) runsByPath.set(path, { profile, platform });
    }
    for (const document of found?.documents ?? []) {
      for (const profile of profilesNamedBy(document)) profiles.add(profile);
      platforms.add(document.onPlatform?.value);
    }
  }
  const runs = [...runsByPath.values()];
  return [...profiles].sort().flatMap((profile) => {
    const elsewhere = new Set(runs.flatMap((run) => (run.profile === profile && run.platform) || []));
    return [{ profile }, ...[...elsewhere].map((platform) => ({ profile, platform }))];
  });
}

/** Follows the imports that a load on a platform can reach under some profile. */
function surveyOn(platform: CloudPlatform | undefined, { env, importer, surround }: SearchStart): Survey {
  const { log } = importer.rules.files;
  const importsOf: ImportsOf = (source, document, { documents, files }) => {
    if (!hasControlKeys(source)) return [];
    const scopeOf = (profile?: string): readonly PropertySource[] => {
      const applies = (one: Document): boolean =>
        one.onProfile ? profilesNamedBy(one).includes(profile ?? "") : (one.profile ?? profile) === profile;
      return surround([source, ...sourcesOf(documents.filter(applies))], profile ? [profile] : []);
    };
    log.attempt(() => readConditions(document, scopeOf));
    const here = (): CloudPlatform =>
      platform ?? log.attempt(() => statedPlatform(scopeOf())) ?? detectCloudPlatform(env);
    if (document.onPlatform && document.onPlatform.value !== here()) return [];

    const read = (scope?: Scope): Control<string[]> | undefined =>
      log.attempt(() => readControl([source], "config.import", TEXT_LIST, scope));
    const importsUnder = (profile?: string): Groups => parseGroups(read(() => scopeOf(profile))) ?? [];
    // What a plain file at the top imports is read before any profile is known.
    const followsProfiles =
      document.depth > 1 || document.profile !== undefined || document.onProfile !== undefined;
    const written = read();
    if (!followsProfiles || !String(written?.value).includes("${")) return importsUnder();
    return [undefined, ...new Set([...files.values(), ...profilesNamedBy(document)])].flatMap(importsUnder);
  };
  // These fit a location such as `config.{profile}.json`, and no application starts with them.
  return survey(importer, importsOf, (path) => !/\.(?:example|sample|template|dist|schema)\.\w+$/.test(path));
}
