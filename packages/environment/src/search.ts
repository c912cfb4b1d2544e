import { argsSource, envSource, isControlKey, mapSource, type PropertySource } from "@propbind/sources";
import { withTraits } from "@propbind/sources/internal";
import { checkOptions } from "./check-options.ts";
import { detectCloudPlatform, statedPlatform } from "./control/cloud-platform.ts";
import { hasControlKeys } from "./control/control-keys.ts";
import { inlineJson } from "./control/inline-json.ts";
import type { EnvironmentOptions } from "./environment.ts";
import { type DotenvFile, dotenvReader } from "./files/dotenv-files.ts";
import { Files } from "./files/files.ts";
import { formatsOf } from "./files/formats.ts";
import { givenFiles } from "./files/given-files.ts";
import { type LaidOut, laidOut } from "./layout.ts";
import type { LoadHooks } from "./load-hooks.ts";
import { ConfigFiles } from "./locations/config-files.ts";
import type { Document } from "./locations/document.ts";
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
): Profiles & { readonly tree: ConfigFiles; readonly dotenv: readonly DotenvFile[] } {
  const { env, importer, roots, ...start } = startSearch(runtime, options, hooks, log);
  let dotenv = start.dotenvFor([]);
  const surround = (documents: Sources): Sources => start.surround(documents, dotenv);
  const tree = new ConfigFiles(roots, importer, log, surround);
  tree.grow();
  let platform = tree.sources().some(hasControlKeys) ? statedPlatform(tree.sources()) : undefined;
  tree.platform = () => (platform ??= detectCloudPlatform(env));
  if (tree.documents().some(({ onPlatform }) => onPlatform)) tree.grow();
  for (const { source, onProfile, onPlatform } of tree.documents()) {
    if (source && (onProfile || (onPlatform && onPlatform.value !== tree.platform())))
      checkProfileKeys(source, "document", log);
  }
  // A file that could not be read may be the one that names the profiles.
  log.check();

  const withInactive = surround(tree.documents().flatMap(({ source }) => source ?? []));
  const profiles = resolveProfiles(options.profiles, tree.sources(), withInactive, log.warn);
  const { active, accepted } = profiles;
  dotenv = start.dotenvFor(accepted);
  tree.profiles = accepted;
  tree.grow();
  const ofProfiles: PropertySource[] = [];
  for (const { profile, sources } of dotenv) if (profile !== undefined) ofProfiles.push(...sources);
  for (const { profile, source } of tree.documents())
    if (profile !== undefined && source) ofProfiles.push(source);
  for (const source of ofProfiles.filter(hasControlKeys)) checkProfileKeys(source, "file", log);
  log.check(active);
  return { ...profiles, tree, dotenv };
}

/** What a search knows before it has read any config file. */
export interface SearchStart {
  readonly env: NonNullable<EnvironmentOptions["env"]>;
  readonly importer: Importer;
  /** The locations to start from, highest first. */
  readonly roots: Document[];
  /** The `.env` files under some profiles, highest first. */
  dotenvFor(profiles: readonly string[]): readonly DotenvFile[];
  /** All sources, highest first, given those of the config files, and the `.env` files. */
  surround(documents: Sources, dotenv: readonly DotenvFile[]): Sources;
}

/** Reads the arguments, the variables and the plain `.env` files, and from them where config files are looked for. */
export function startSearch(
  runtime: Runtime,
  given: EnvironmentOptions,
  hooks: LoadHooks,
  log: ProblemLog,
): SearchStart {
  checkOptions(given);
  const options: LaidOut = given.layout ? laidOut(given, runtime) : given;
  const { extensions, traits, aboveFiles = [] } = options;
  const { env = runtime.env, argv = runtime.argv, envPrefix, envFiles, overrides } = options;
  const files =
    options.files === undefined
      ? new Files(hooks.fileSystem ?? runtime.fileSystem(options.cwd), log, hooks.onPath)
      : new Files(givenFiles(options.files), log);
  const { cwd } = files.system;
  if (!files.isFolder(cwd)) throw files.problem("not-found", cwd, `the working folder ${cwd} does not exist`);
  const formats = formatsOf(runtime.loaders, options.loaders, options.files);
  const reading = { ...formats, files, envPrefix, envFiles, extensions, traits };

  const args = argsSource(argv);
  const variables = [envSource(env, { prefix: envPrefix })];
  // Control keys need no prefix.
  const controls = envPrefix && Object.entries(env).filter(([name]) => isControlKey(name));
  if (controls) variables.push(envSource(Object.fromEntries(controls)));
  const json = (sources: Sources): Sources =>
    (sources.some(hasControlKeys) && log.attempt(() => inlineJson(sources, reading.json))) || [];
  const top = [args, ...json([args, ...variables]), ...variables];
  if (overrides) top.unshift(withTraits(mapSource(overrides, { name: "overrides" }), { keepsTypes: true }));
  const defaults = options.defaults
    ? [withTraits(mapSource(options.defaults, { name: "defaults" }), { isDefaults: true })]
    : [];
  if (hooks.random) defaults.push(hooks.random);
  const dotenvFor = dotenvReader(reading);
  const plain = dotenvFor([]);
  const inline = json(plain.flatMap(({ sources }) => sources));
  function surround(documents: Sources, dotenv: readonly DotenvFile[]): Sources {
    const highestPlain = dotenv.find(({ profile }) => profile === undefined);
    const middle = dotenv.flatMap((file) =>
      file === highestPlain ? [...inline, ...file.sources] : file.sources,
    );
    return [...top, ...middle, ...aboveFiles, ...documents, ...defaults];
  }

  const outside = surround([], plain);
  const importer = new Importer(searchRules(outside, reading), hooks.reserve);
  return { env, importer, roots: startLocations(outside, cwd, options.locations), dotenvFor, surround };
}
