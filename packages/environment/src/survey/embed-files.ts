import { Binder } from "@propbind/binder";
import { ConfigError, type Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import { argsSource, envSource, type Loader, mapSource, type PropertySource } from "@propbind/sources";
import { checkOptions } from "../check-options.ts";
import { readControl, type Scope, TEXT_LIST } from "../control/control-keys.ts";
import type { EnvironmentOptions } from "../environment.ts";
import { BUILT_IN_LOADERS } from "../files/built-in-loaders.ts";
import { disk } from "../files/disk.ts";
import { type EmbeddedFile, embeddedFile } from "../files/embedded-file.ts";
import type { FileSystem } from "../files/file-system.ts";
import { Files } from "../files/files.ts";
import { givenFiles } from "../files/given-files.ts";
import { formatsOf, linesOf } from "../files/read-file.ts";
import { laidOut } from "../layout.ts";
import { sourcesOf } from "../locations/config-files.ts";
import { Importer, searchRules } from "../locations/importer.ts";
import { type Location, parseGroups } from "../locations/location.ts";
import { ProblemLog, warnerOf } from "../problem-log.ts";
import { misnamedProfiles } from "../profiles/known-profiles.ts";
import { warnOfMisnamedFiles } from "../typos/misnamed-files.ts";
import { type Groups, survey } from "./survey.ts";

/**
 * Parses the config files of every profile and platform, for `propbind embed`. No condition is weighed, so it
 * follows the imports of every document. `files` is a value for that option, and `sources` are its documents.
 */
export function embedFiles(stated: EnvironmentOptions): {
  files: Record<string, EmbeddedFile>;
  sources: PropertySource[];
} {
  // A build may lack what the other options are made of, such as the variable of a profile.
  checkOptions({ loaders: stated.loaders, envPrefix: stated.envPrefix });
  const options = laidOut(stated, { env: {}, argv: [], loaders: BUILT_IN_LOADERS });
  const { env = {}, argv = [], envPrefix, locations, extensions, overrides = {}, defaults = {} } = options;
  const log = new EmbedLog(warnerOf(options));
  const embedded = new Map<string, EmbeddedFile>();
  const given = options.loaders || [];
  const added = given.flatMap((loader) => loader.extensions);
  const formats = formatsOf(
    BUILT_IN_LOADERS.map((loader) => recording(loader, embedded)),
    given.map((loader) => recording(loader, embedded, added)),
  );
  const files = new Files(diskAsGiven(options.cwd), log);

  const top = [mapSource(overrides), argsSource(argv), envSource(env, { prefix: envPrefix }), envSource(env)];
  const outside = [...top, mapSource(defaults)];
  const rules = searchRules(outside, { ...formats, files, options: { envPrefix, locations, extensions } });
  for (const root of rules.roots) root.imports = embeddable(root.imports, log);
  const importer = new Importer(rules);
  const found = survey(importer, (source, document, { documents }) => {
    const scope = (): PropertySource[] => [...top, source, ...sourcesOf(documents), ...outside];
    return document.imports ?? importsOf(source, scope, log);
  });
  const sources = sourcesOf(found.documents);
  // A load under such a profile would look for its file, and warn.
  for (const profile of misnamedProfiles(importer))
    for (const { path } of importer.searched.flatMap((one) => one.candidates(profile)))
      log.attempt(() => files.find(path));
  warnOfMisnamedFiles(importer);
  // In the `files` option, a folder exists only through a file in it.
  for (const folder of importer.searched.flatMap(({ needs = [] }) => needs))
    if (folder !== "." && ![...embedded.keys()].some((path) => path.startsWith(`${folder}/`)))
      embedded.set(`${folder}/.keep`, embeddedFile(folder, []));
  log.check();
  return { files: Object.fromEntries([...embedded].sort(([a], [b]) => (a < b ? -1 : 1))), sources };
}

/** A file that is missing here may be one that only a profile needs, and the application may pass it itself. */
class EmbedLog extends ProblemLog {
  override add(problem: Problem): void {
    if (problem.code === "not-found") this.warn(problem);
    else super.add(problem);
  }
}

/** The disk, under the paths that the `files` option will have. A link counts as a file of its own. */
function diskAsGiven(cwd: string | undefined): FileSystem {
  const real = disk(cwd);
  const whole = (path: string): string => real.resolve(real.cwd, path);
  return {
    ...givenFiles({}),
    stat: (path) => real.stat(whole(path)),
    list: (path) => real.list(whole(path)),
    read: (path) => real.read(whole(path)),
  };
}

/** A loader that notes what it reads. It passes over `.env` files, whichever format they are imported as. */
function recording(loader: Loader, embedded: Map<string, EmbeddedFile>, extensions?: string[]): Loader {
  return {
    extensions: loader.extensions,
    load(content, resource, onWarning) {
      if (loader.extensions.includes("env") || /(?:^|\/)\.env(?:[.-][^/]*)?$|\.env$/.test(resource)) {
        const message = "is not embedded: it is a .env file";
        onWarning?.({ code: "ignored-file", name: "", message, origin: { resource } });
        return [];
      }
      const warnings: Problem[] = [];
      const documents = loader.load(content, resource, (warning) => warnings.push(warning));
      for (const warning of warnings) onWarning?.(warning);
      const file = embeddedFile(resource, documents, linesOf(content, resource));
      embedded.set(resource, {
        ...file,
        ...(extensions && { extensions }),
        ...(warnings[0] && { warnings }),
      });
      return documents;
    },
  };
}

/** The imports of a document that can be embedded. `scope` gives the sources for their placeholders. */
function importsOf(source: PropertySource, scope: Scope, log: ProblemLog): Groups {
  const control = log.attempt(() => readControl([source], "config.import", TEXT_LIST));
  if (!control) return [];
  const locationsIn = (text: string): Location[] => parseGroups({ ...control, value: [text] })?.flat() ?? [];

  function settle(location: Location): Location[] {
    const { path, hint, optional } = location;
    if (!isFile(location) || !path.includes("${")) return [location];
    const binder = new Binder(scope(), { placeholders: true });
    const text = attempt(() =>
      binder.resolve(`${location.scheme ? "file:" : ""}${path}${hint ? `[.${hint}]` : ""}`),
    );
    if (text instanceof ConfigError) {
      warn(log, location, "is not embedded: its placeholder has no value now");
      return [];
    }
    warn(log, location, "is embedded only for the value that its placeholder has now");
    const locations = text.split(",").flatMap(locationsIn);
    return locations.map((one) => ({ ...one, optional: optional || one.optional, refuse: location.refuse }));
  }

  const settled = parseGroups(control)?.map((group) => group.flatMap(settle));
  return embeddable(settled, log);
}

/** Leaves out what belongs to the machine: secrets folders and absolute paths. A store stays for the load to read. */
function embeddable(groups: Groups | undefined, log: ProblemLog): Groups {
  const keep = (location: Location): boolean => {
    const isAbsolute = isFile(location) && /^(?:[a-z]:)?[\\/]/i.test(location.path);
    if (isAbsolute) warn(log, location, "is not embedded: its path is absolute");
    if (location.scheme === "configtree") warn(log, location, "is not embedded: it is a secrets folder");
    return isFile(location) && !isAbsolute;
  };
  return groups?.map((group) => group.filter(keep)) ?? [];
}

const isFile = ({ scheme = "file" }: Location): boolean => scheme === "file";

function warn(log: ProblemLog, location: Location, message: string): void {
  for (const problem of location.refuse("ignored-file", message).problems) log.warn(problem);
}
