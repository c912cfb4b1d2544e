import { findProfiles, type Location, loadLocalSources } from "@propbind/environment";
import { ConfigError, renderOrigin } from "@propbind/problems";
import {
  decodeText,
  type Loader,
  type Property,
  type PropertySource,
  propertySource,
} from "@propbind/sources";
import { traitsOf } from "@propbind/sources/internal";
import type { Call } from "../../call/command.ts";
import { findLayout, likelyFiles } from "./find-layout.ts";
import { filesIn, isExample, LOADERS, readExample } from "./folder-files.ts";
import type { Note, Project } from "./project.ts";

/** Loads a folder once for each of its profiles. The variables of this process play no part. */
export function readProject({ cwd, options: { argv = [], envPrefix } }: Call, note: Note): Project {
  const layout = findLayout(cwd, argv, note);
  const own = { ...layout.options, ...(envPrefix && { envPrefix }) };
  const documents = new Map<string, PropertySource[]>();
  const loaders = LOADERS.map((loader) => recording(loader, documents));
  const options = { ...own, cwd, env: {}, argv: [], loaders, onWarning() {} };

  function reserve({ scheme = "" }: Location): (() => PropertySource) | undefined {
    if (scheme.startsWith("classpath")) return undefined;
    note(`The keys that are imported from ${scheme}: are missing, because the command contacts no store.`);
    return () => propertySource(scheme, []);
  }

  const loaded = new Map<string | undefined, PropertySource[]>();
  const failures: ConfigError[] = [];
  for (const profile of layout.nodeConfig?.environments ?? [undefined, ...findProfiles(options)]) {
    try {
      const profiles = profile === undefined ? undefined : [profile];
      loaded.set(profile, loadLocalSources({ ...options, profiles }, { reserve }).sources.filter(isFromFile));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      failures.push(error);
      note(failureNote(profile, error));
    }
  }
  const [first] = loaded.values();
  if (!first) throw failures[0];

  // An example stands for one more way to start: with that file copied to .env.
  const examples = filesIn(cwd).filter(isExample);
  const configFiles = first.filter(({ naming }) => naming !== "variables");
  const views = [
    ...loaded.values(),
    ...examples.map((path) => [readExample(cwd, path, envPrefix), ...configFiles]),
  ].filter((view) => view.length > 0);
  const active = new Set(views.flat().map(firstOf));
  const inactive = [...documents.values()].flat().filter((document) => !active.has(firstOf(document)));
  const files = [
    ...new Set([...documents.keys(), ...views.flat().map(fileOf), ...(layout.nodeConfig?.files ?? [])]),
  ].sort();
  const unread = likelyFiles(cwd).filter(
    (path) => !files.includes(path) && !(layout.nodeConfig && path.startsWith("config/")),
  );
  if (unread.length > 0)
    note(`A load does not read ${unread.join(", ")}. Name what it should read in locations.`);
  const usable = [...loaded.keys()].filter((profile) => loaded.get(profile)?.length);
  const needsProfile = !layout.nodeConfig && !usable.includes(undefined);
  const neededProfile = needsProfile
    ? (usable.find((one) => one?.startsWith("dev")) ?? usable[0])
    : undefined;
  return { ...layout, options: own, views, inactive, files, neededProfile };
}

const firstOf = (source: PropertySource): Property | undefined => {
  for (const property of source.properties()) return property;
  return undefined;
};

const fileOf = (source: PropertySource): string => firstOf(source)?.origin.resource ?? "";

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
