import { resolve } from "node:path";
import type { LoadOptions } from "@propbind/config";
import { findProfiles, loadLocalSources } from "@propbind/environment";
import { nodeConfigOptions } from "@propbind/node-config";
import { ConfigError, type Origin, type Problem, renderOrigin } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import {
  decodeText,
  isControlKey,
  type Loader,
  type PropertySource,
  propertySource,
} from "@propbind/sources";
import { isEnvironment, traitsOf } from "@propbind/sources/internal";
import type { Call } from "../../call/command.ts";
import { withoutStores } from "../../settings/local-environment.ts";
import { findLayout } from "./find-layout.ts";
import { filesIn, isExample, LOADERS, readExample, stemOf } from "./folder-files.ts";
import { isNodeConfigs } from "./node-config.ts";
import type { FolderLayout, Note, Project, View } from "./project.ts";
import { readCode } from "./read-code.ts";

/** Reads a folder's files and its code, but for the module at `out`. The variables of this process play no part. */
export function readProject(call: Call, out: string, note: Note): Project {
  const { cwd } = call;
  const { envPrefix } = call.options;
  const code = readCode(cwd, out, note);
  const { likely, ...layout } = findLayout(call, note);
  const { nodeConfig, leftOut = [] } = layout;
  const documents = new Map<string, PropertySource[]>();
  const loaders = LOADERS.map((loader) => recording(loader, documents));
  // The code says which .env files were read, however the config files are found.
  const options = { ...layout.options, envFiles: code.envFiles ?? layout.options.envFiles };
  const given = {
    ...options,
    ...(nodeConfig ? nodeConfigOptions() : layout.withExample),
    cwd,
    envPrefix,
    loaders,
  };
  const inTests = options.envFiles && code.envFilesInTests;
  const { loaded, opened, stores } = loadProfiles(given, inTests, layout, note);
  for (const scheme of stores)
    note(`The keys that are imported from ${scheme}: are missing, because the command contacts no store.`);
  for (const path of leftOut) documents.delete(path);
  if (inTests && filesIn(cwd).includes(".env.local"))
    note(
      "Under NODE_ENV=test, .env.local was skipped. Now it is read, unless your tests pass other envFiles.",
    );

  // An example stands for one more way to start: with that file copied to .env.
  const [first] = loaded as [View];
  const configFiles = first.sources.filter((source) => !isEnvironment({ source }));
  const examples = (options.envFiles?.length === 0 ? [] : filesIn(cwd).filter(isExample)).map((path) => ({
    name: path,
    options: { ...first.options, envFiles: [path] },
    sources: [readExample(cwd, path, envPrefix), ...configFiles],
  }));
  const views = [...loaded, ...examples].filter(({ sources }) => sources.length > 0);
  const sources = views.flatMap((view) => view.sources);
  for (const name of nodeConfig ? ["NODE_CONFIG", "NODE_CONFIG_DIR", "NODE_APP_INSTANCE"] : [])
    if (sources.some((source) => source.variable?.(name)?.value))
      note(`${name} counts only as a real variable. To keep it in .env, start Node with --env-file.`);
  const active = new Set(sources.map(startOf));
  const inactive = [...documents.values()].flat().filter((document) => !active.has(startOf(document)));
  const files = [
    ...new Set([
      ...documents.keys(),
      ...sources.filter(isFromFile).map(fileOf),
      ...(nodeConfig?.files ?? []),
    ]),
  ].sort();
  // `files` lacks a .env file that has no variables, though a load opens it.
  const isRead = (path: string): boolean => files.includes(path) || opened.has(resolve(cwd, path));
  const unread = likely.filter((path) => !isRead(path) && !(nodeConfig && isNodeConfigs(path)));
  if (unread.length > 0)
    note(`A load does not read ${unread.join(", ")}. Name what it should read in locations or envFiles.`);

  const usable = loaded.filter((view) => view.sources.length > 0).map((view) => view.options.profiles?.[0]);
  const needsProfile = !usable.includes(nodeConfig && "development");
  const neededProfile = needsProfile
    ? (usable.find((one) => one?.startsWith("dev")) ?? usable[0])
    : undefined;
  const isSprings =
    files.some((path) => /(?:^|\/)application[-.]|\.properties$/.test(path)) ||
    configFiles.some((source) => [...source.properties()].some(({ key }) => isControlKey(key)));
  const asWritten = nodeConfig !== undefined || !isSprings;
  const { readInCode, namesEnvFile } = code;
  const importsStore = stores.size > 0;
  const found = { options, views, inactive, files, neededProfile, readInCode, namesEnvFile, importsStore };
  return { ...layout, ...found, cwd, note, envPrefix, asWritten, expands: !asWritten || code.expands };
}

/** Loads a folder once for each of its profiles, and tells which paths and kinds of store the loads met. It throws only if none of them loads. */
function loadProfiles(
  given: LoadOptions,
  envFilesInTests: LoadOptions["envFiles"],
  { nodeConfig, leftOut = [] }: FolderLayout,
  note: Note,
): { loaded: View[]; opened: ReadonlySet<string>; stores: ReadonlySet<string> } {
  // The files of the machine that runs `init` are no profile's.
  const common = { env: {}, argv: nodeConfig ? ["--HOST=no-host"] : [] };
  const options = { ...given, ...common, onWarning() {} };
  const [opened, stores] = [new Set<string>(), new Set<string>()];
  const reserve = withoutStores(({ scheme = "" }) => stores.add(scheme));
  const onPath = (path: string, interest: string): unknown => interest === "content" && opened.add(path);

  const failures: ConfigError[] = [];
  const isWanted = (profile: string): boolean => !leftOut.map(stemOf).includes(profile);
  // node-config's layout has judged the files of its folder, so only `.env` files can add to its environments.
  const wanted = nodeConfig
    ? [...nodeConfig.environments, ...findProfiles({ ...options, layout: undefined, locations: [] })]
    : [undefined, ...findProfiles(options).filter(isWanted)];
  const views = [...new Set(wanted)].flatMap((profile): View[] => {
    const profiles = profile === undefined ? undefined : [profile];
    const envFiles = (profile === "test" && envFilesInTests) || given.envFiles;
    const local = attempt(() => loadLocalSources({ ...options, profiles, envFiles }, { reserve, onPath }));
    if (!(local instanceof ConfigError)) {
      const sources = local.sources.filter(isFromFile);
      return [{ name: profile ?? "default", options: { ...common, profiles }, sources }];
    }
    failures.push(local);
    note(failureNote(profile, local));
    return [];
  });
  if (views.length === 0) throw new ConfigError((failures[0]?.problems ?? []).map(withOwnAdvice));
  return { loaded: views, opened, stores };
}

const NO_VARIABLES = "init reads no real variable. Set it in .env, or give a default after a colon.";

const withOwnAdvice = (problem: Problem): Problem =>
  problem.placeholder ? { ...problem, hint: NO_VARIABLES } : problem;

/** Where a source has its first property. It tells one document from another. */
export function startOf(source: PropertySource): Origin | undefined {
  const [first] = source.properties();
  return first?.origin;
}

export const fileOf = (source: PropertySource): string => startOf(source)?.resource ?? "";

const isFromFile = (source: PropertySource): boolean => !traitsOf(source).isDefaults && fileOf(source) !== "";

/** A loader that reads each file once and keeps all of its documents, the inactive ones too. */
function recording(loader: Loader, documents: Map<string, PropertySource[]>): Loader {
  return {
    extensions: loader.extensions,
    load(content, resource) {
      const text = (): string => decodeText(content, resource, "latin1");
      const read =
        documents.get(resource) ??
        loader.load(content, resource).map((properties) => propertySource(resource, properties, { text }));
      documents.set(resource, read);
      return read.map((document) => [...document.properties()]);
    },
  };
}

function failureNote(profile: string | undefined, { problems: [problem] }: ConfigError): string {
  const subject = profile === undefined ? "Without a profile, the files do" : `The profile ${profile} does`;
  const where = problem?.origin ? ` (${renderOrigin(problem.origin)})` : "";
  return `${subject} not load: ${[problem?.name, problem?.message].filter(Boolean).join(" ")}${where}.`;
}
