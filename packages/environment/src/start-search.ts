import {
  argsSource,
  envSource,
  isControlKey,
  type Loader,
  mapSource,
  type PropertySource,
} from "@propbind/sources";
import { rememberedFor, type SourceTraits, withTraits } from "@propbind/sources/internal";
import { checkOptions } from "./check-options.ts";
import { hasControlKeys } from "./control/control-keys.ts";
import { inlineJson } from "./control/inline-json.ts";
import type { EnvironmentOptions } from "./environment.ts";
import { type DotenvFile, dotenvReader } from "./files/dotenv-files.ts";
import type { FileSystem } from "./files/file-system.ts";
import { Files } from "./files/files.ts";
import { givenFiles } from "./files/given-files.ts";
import { formatsOf } from "./files/read-file.ts";
import { type LaidOut, laidOut } from "./layout.ts";
import { Importer, searchRules } from "./locations/importer.ts";
import type { ProblemLog } from "./problem-log.ts";
import type { LoadHooks } from "./search.ts";

/** What a load uses where its options say nothing. The search reaches Node and the loaders only through this. */
export interface Runtime {
  readonly env: NonNullable<EnvironmentOptions["env"]>;
  readonly argv: readonly string[];
  readonly loaders: readonly Loader[];
  fileSystem(cwd: string | undefined): FileSystem;
}

/** A runtime with no disk and no arguments. Some of those, such as Next's edge, do have `process.env`. */
export function portableRuntime(loaders: readonly Loader[]): Runtime {
  return { env: globalThis.process?.env ?? {}, argv: [], loaders, fileSystem: () => givenFiles({}) };
}

/**
 * The traits of the command line's source. With `variables: "named"` and `argv: []`, as `init` writes them, no advice
 * may suggest a flag. The command and the async loads replace `argv`, so they work this out first and pass it on.
 */
export const argumentTraitsOf = ({ argumentTraits, variables, argv }: LaidOut): SourceTraits =>
  argumentTraits ?? { setsNoField: variables === "named" && argv?.length === 0 };

type Sources = readonly PropertySource[];

const NO_PROFILES: readonly string[] = [];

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
      ? new Files(hooks.fileSystem ?? runtime.fileSystem(options.cwd || undefined), log, hooks.onPath)
      : new Files(givenFiles(options.files), log);
  const { cwd } = files.system;
  if (!files.isFolder(cwd)) throw files.problem("not-found", cwd, `the working folder ${cwd} does not exist`);
  const reading = { ...formatsOf(runtime.loaders, options.loaders || [], options.files), files, options };

  const args = withTraits(argsSource(argv), argumentTraitsOf(options));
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
  const dotenvFor = rememberedFor(dotenvReader(reading));
  const inline = json(dotenvFor(NO_PROFILES).flatMap(({ sources }) => sources));
  function surround(documents: Sources, profiles = NO_PROFILES): Sources {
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
