import { basename } from "node:path";
import { canonicalKey } from "@propbind/names";
import { UsageError } from "@propbind/problems/internal";
import { argsSource, isControlKey } from "@propbind/sources";
import type { Call } from "../../call/command.ts";
import { dependsOn, filesIn, foreignTest, isExample, loaderOf, stemOf } from "./folder-files.ts";
import {
  COMMON,
  copyOf,
  ENVIRONMENT,
  ENVIRONMENTS,
  isSchema,
  likelyFiles,
  mainFiles,
  nameOf,
  startsWith,
} from "./likely-files.ts";
import { isNodeConfigs, nodeConfigLayout, VARIABLES } from "./node-config.ts";
import type { FolderLayout, Note } from "./project.ts";

/** Decides how a folder's config files are found. The arguments after `--` may say so, with keys such as `propbind.config.name`. */
export function findLayout({ cwd, options }: Call, note: Note): FolderLayout & { likely: readonly string[] } {
  const { argv = [] } = options;
  const stated = [...argsSource(argv).properties()];
  if (stated.length < argv.length || stated.some(({ key }) => !isControlKey(key)))
    throw new UsageError("after --, init takes only arguments that find files: --propbind.config.name=shop");
  const name = stated.find(({ key }) => canonicalKey(key).endsWith(".config.name"))?.value;
  const likely = likelyFiles(cwd, name || "application");
  if (stated.length === 0) return { ...guessLayout(cwd, likely.filter(loaderOf), note), likely };
  const files = name && stated.length === 1 ? likely.filter((path) => startsWith(path, name)) : [];
  // Spring's search merges `shop.yml` and `config/shop.yml`. `ownLayout` would read only one of them.
  if (name && searchMisses(files, name) && files.filter((path) => stemOf(path) === name).length <= 1)
    return { ...ownLayout(cwd, files, name, note), likely };
  return { options: { defaults: Object.fromEntries(stated.map(({ key, value }) => [key, value])) }, likely };
}

/** Whether Spring's search for a name misses one of its files. It finds `shop.yml` and `shop-prod.yml`, but no `shop.prod.yml`. */
const searchMisses = (paths: readonly string[], name: string): boolean =>
  paths.some(
    (path) => nameOf(path) === name && stemOf(path) !== name && !stemOf(path).startsWith(`${name}-`),
  );

/** The layout of a folder for which no argument says how its files are found. */
function guessLayout(cwd: string, likely: readonly string[], note: Note): FolderLayout {
  const springs = likely.filter((path) => /^application[-.]/.test(basename(path)));
  if (usesNodeConfig(cwd, likely) && (springs.length === 0 || dependsOn(cwd, "config")))
    return nodeConfigLayout(cwd, note);
  // Beside `application.yml`, a file such as `application.prod.yml` is one that Spring did not read either.
  if (searchMisses(springs, "application") && !springs.map(stemOf).includes("application"))
    return ownLayout(cwd, springs, "application", note);
  if (springs.length > 0) return { options: {} };

  const hasVariables = filesIn(cwd).some((path) => path.startsWith(".env") || isExample(path));
  const candidates = mainFiles(cwd, likely).filter(
    (path) => !hasVariables || /^(?:config|settings)$/.test(nameOf(path)),
  );
  const [largest] = candidates;
  if (!largest) return { options: {} };
  // Several files of that name say more than the size of one, such as `config/routes.json` beside them.
  if (likely.filter((path) => nameOf(path) === "config").length > 1)
    return ownLayout(cwd, likely, "config", note);
  const hasRival = candidates.some((path) => nameOf(path) !== nameOf(largest));
  return { ...ownLayout(cwd, likely, nameOf(largest), note), chosenBySize: hasRival ? largest : undefined };
}

/** Whether the folder `config/` is node-config's. */
function usesNodeConfig(cwd: string, likely: readonly string[]): boolean {
  const paths = filesIn(cwd, "config/").filter(isNodeConfigs);
  const has = (...stems: string[]): boolean => paths.some((path) => stems.includes(stemOf(path)));
  if (has("default", VARIABLES)) return true;
  if (dependsOn(cwd, "config")) return has(...ENVIRONMENTS);
  // node-config never lays `config/common.json` below the files of the environments, so other code does.
  const own = paths.filter((path) => likely.includes(path) && nameOf(path) === "config").map(copyOf);
  const isMerged = own.some((path) => ENVIRONMENT.test(path)) && !own.every((path) => ENVIRONMENT.test(path));
  return has("development", "production") && !isMerged;
}

/** The layout of the files of one name, such as `shop.yml` and `shop.prod.yml`. */
function ownLayout(cwd: string, likely: readonly string[], name: string, note: Note): FolderLayout {
  const files = likely.filter((path) => nameOf(path) === name);
  const patterns = profilePatterns(cwd, name);
  const fitsPattern = (path: string): boolean => patterns.size > 0 && ENVIRONMENT.test(copyOf(path));
  const base = mainFiles(cwd, likely).find((path) => nameOf(path) === name && !fitsPattern(path));
  // A pattern would take `config.default.json` for a profile's file, and lay it over `config.json`.
  const common = patterns.size > 0 ? files.filter((path) => COMMON.test(path)) : [];
  const withBase = (...paths: string[]): string[] =>
    [...common.filter((path) => path !== base), ...paths, ...patterns].map((path) => `optional:${path}`);
  const isForeign = foreignTest(cwd, files);
  const leftOut = patterns.has("config/{profile}.*") ? filesIn(cwd, "config/").filter(isForeign) : [];
  if (!base) return { options: { locations: withBase() }, leftOut };
  const file = copyOf(base);
  // At the top, `{profile}.yml` would fit other tools' files too.
  if (ENVIRONMENTS.includes(stemOf(file)))
    note(
      `${file} is read under every profile. For NODE_ENV to choose a file, move the environments' files to config/ and run init --force.`,
    );
  const layout = { options: { locations: withBase(file) }, leftOut };
  if (file === base) return layout;
  note(`${base} stood in for ${file}, which is absent. The module reads ${file}, and not the example.`);
  return { ...layout, withExample: { locations: withBase(base) } };
}

/**
 * Where the profiles' files of a name lie. After a dash, any word is a profile, as in Spring, but an example alone makes no pattern.
 * A search by name would add other files, such as `config/prod/shop.yml`.
 */
function profilePatterns(cwd: string, name: string): Set<string> {
  const patterns = ["", "config/"].flatMap((folder) =>
    filesIn(cwd, folder)
      .filter((path) => loaderOf(path) && !isSchema(path) && stemOf(copyOf(path)) !== name)
      .flatMap((path) => {
        if (path.startsWith(`${folder}${name}-`)) return `${folder}${name}-{profile}.*`;
        return nameOf(path) === name && ENVIRONMENT.test(path)
          ? path.replace(/[a-z]+\.\w+$/, "{profile}.*")
          : [];
      }),
  );
  return new Set(patterns);
}
