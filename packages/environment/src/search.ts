import { argsSource, envSource, mapSource, type PropertySource } from "@propbind/sources";
import { withTraits } from "@propbind/sources/internal";
import { checkOptions } from "./check-options.ts";
import { CLOUD_PLATFORM, type CloudPlatform, detectCloudPlatform } from "./control/cloud-platform.ts";
import { readControl, withControlVariables } from "./control/control-keys.ts";
import { inlineJson } from "./control/inline-json.ts";
import type { EnvironmentOptions } from "./environment.ts";
import { Files } from "./files/files.ts";
import { formatsOf } from "./files/formats.ts";
import { givenFiles } from "./files/given-files.ts";
import { readDotenvFiles } from "./files/read-file.ts";
import type { LoadHooks } from "./load-hooks.ts";
import { ConfigFiles } from "./locations/config-files.ts";
import { Importer } from "./locations/importer.ts";
import { searchRules, startLocations } from "./locations/search-rules.ts";
import type { ProblemLog } from "./problem-log.ts";
import { checkProfileKeys } from "./profiles/misplaced-profiles.ts";
import { type Profiles, resolveProfiles } from "./profiles/profiles.ts";
import type { Runtime } from "./runtime.ts";

type Sources = readonly PropertySource[];

/** Reads the plain files, then those of the cloud platform, then those of the profiles that these choose. */
export function search(
  runtime: Runtime,
  options: EnvironmentOptions,
  hooks: LoadHooks,
  log: ProblemLog,
  platform?: CloudPlatform,
): Profiles & { readonly tree: ConfigFiles } {
  checkOptions(options);
  const { env = runtime.env, argv = runtime.argv, envPrefix, overrides } = options;
  const files =
    options.files === undefined
      ? new Files(runtime.fileSystem(options.cwd), log, hooks.onPath)
      : new Files(givenFiles(options.files), log);
  const { cwd } = files.system;
  if (!files.isFolder(cwd)) throw files.problem("not-found", cwd, `the working folder ${cwd} does not exist`);
  const reading = { ...formatsOf(runtime.loaders, options.loaders, options.files), files, envPrefix };

  const args = argsSource(argv);
  const variables = withControlVariables(envPrefix, (prefix, keep) =>
    envSource(keep ? Object.fromEntries(Object.entries(env).filter(([name]) => keep(name))) : env, {
      prefix,
    }),
  );
  const json = (sources: Sources): Sources => log.attempt(() => inlineJson(sources, reading.json)) ?? [];
  const top = [args, ...json([args, ...variables]), ...variables];
  if (overrides) top.unshift(withTraits(mapSource(overrides, { name: "overrides" }), { keepsTypes: true }));
  const defaults = options.defaults
    ? [withTraits(mapSource(options.defaults, { name: "defaults" }), { isDefaults: true })]
    : [];
  if (hooks.random) defaults.push(hooks.random);
  let dotenv = readDotenvFiles(reading);
  dotenv = [...json(dotenv), ...dotenv];
  const surround = (documents: Sources): Sources => [...top, ...dotenv, ...documents, ...defaults];

  const importer = new Importer(searchRules(surround([]), reading), hooks.reserve);
  const tree = new ConfigFiles(startLocations(surround([]), cwd, options.locations), importer, log, surround);
  tree.grow();
  platform ??= readControl(tree.sources(), "main.cloud-platform", CLOUD_PLATFORM, tree.sources)?.value;
  tree.platform = () => (platform ??= detectCloudPlatform(env));
  if (tree.documents().some(({ onPlatform }) => onPlatform)) tree.grow();
  for (const { source, onProfile, onPlatform } of tree.documents()) {
    if (source && (onProfile || (onPlatform && onPlatform.value !== tree.platform())))
      checkProfileKeys(source, "document", log);
  }
  // A file that could not be read may be the one that names the profiles.
  log.check();

  const withInactive = surround(tree.documents().flatMap(({ source }) => source ?? []));
  const { active, accepted, named } = resolveProfiles(
    options.profiles,
    tree.sources(),
    withInactive,
    log.warn,
  );
  const profileDotenv = accepted.toReversed().flatMap((one) => readDotenvFiles(reading, one));
  dotenv = [...profileDotenv, ...dotenv];
  tree.profiles = accepted;
  tree.grow();
  const profileFiles = tree.documents().flatMap((one) => (one.profile !== undefined && one.source) || []);
  for (const source of [...profileDotenv, ...profileFiles]) checkProfileKeys(source, "file", log);
  log.check(active);
  return { active, accepted, named, tree };
}
