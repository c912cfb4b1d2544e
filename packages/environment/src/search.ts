import { argsSource, envSource, isControlKey, mapSource, type PropertySource } from "@propbind/sources";
import { withTraits } from "@propbind/sources/internal";
import { checkOptions } from "./check-options.ts";
import { detectCloudPlatform, statedPlatform } from "./control/cloud-platform.ts";
import { hasControlKeys } from "./control/control-keys.ts";
import { inlineJson } from "./control/inline-json.ts";
import type { EnvironmentOptions } from "./environment.ts";
import { readSecretFile } from "./files/config-tree.ts";
import { type DotenvFile, dotenvReader } from "./files/dotenv-files.ts";
import { Files } from "./files/files.ts";
import { formatsOf } from "./files/formats.ts";
import { givenFiles } from "./files/given-files.ts";
import { type LaidOut, laidOut } from "./layout.ts";
import type { LoadHooks, LocalSources } from "./load-hooks.ts";
import { ConfigFiles } from "./locations/config-files.ts";
import { sourcesOf } from "./locations/document.ts";
import { Importer } from "./locations/importer.ts";
import { searchRules } from "./locations/search-rules.ts";
import { ProblemLog, warnerOf } from "./problem-log.ts";
import { checkProfileKeys } from "./profiles/misplaced-profiles.ts";
import { resolveProfiles } from "./profiles/profiles.ts";
import { withTestSources } from "./profiles/test-profile.ts";
import type { Runtime } from "./runtime.ts";
import { describeDotenv, describeNoFile } from "./typos/describe-no-file.ts";
import { warnOfMisnamedFiles } from "./typos/misnamed-files.ts";
import { warnOfMistypedProfiles } from "./typos/mistyped-profiles.ts";

type Sources = readonly PropertySource[];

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
  if (idle.size > 0) warnOfMistypedProfiles(idle, tree);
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

/** What a search knows before it has read any config file. */
export interface SearchStart {
  readonly env: Runtime["env"];
  readonly importer: Importer;
  /** The `.env` files under some profiles, highest first. */
  dotenvFor(profiles: readonly string[]): readonly DotenvFile[];
  /** Adds the arguments, variables, defaults and the `.env` files under some profiles to the config files' sources. */
  surround(documents: Sources, profiles?: readonly string[]): Sources;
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
  const { env = runtime.env, argv = runtime.argv, envPrefix, overrides, aboveFiles = [] } = options;
  const files =
    options.files === undefined
      ? new Files(hooks.fileSystem ?? runtime.fileSystem(options.cwd), log, hooks.onPath)
      : new Files(givenFiles(options.files), log);
  const { cwd } = files.system;
  if (!files.isFolder(cwd)) throw files.problem("not-found", cwd, `the working folder ${cwd} does not exist`);
  const reading = { ...formatsOf(runtime.loaders, options.loaders, options.files), files, options };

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
  const inline = json(dotenvFor([]).flatMap(({ sources }) => sources));
  function surround(documents: Sources, profiles: readonly string[] = []): Sources {
    const dotenv = dotenvFor(profiles);
    const highestPlain = dotenv.find(({ profile }) => profile === undefined);
    const middle = dotenv.flatMap((file) =>
      file === highestPlain ? [...inline, ...file.sources] : file.sources,
    );
    return [...top, ...middle, ...aboveFiles, ...documents, ...defaults];
  }

  const importer = new Importer({ ...searchRules(surround([]), reading), reserve: hooks.reserve });
  return { env, importer, dotenvFor, surround };
}
