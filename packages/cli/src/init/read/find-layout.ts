import { basename } from "node:path";
import { UsageError } from "@propbind/problems/internal";
import { argsSource, isControlKey } from "@propbind/sources";
import type { Call } from "../../call/command.ts";
import { dependsOn, filesIn, foreignTest, isExample, loaderOf, sizeOf, stemOf } from "./folder-files.ts";
import { isNodeConfigs, nodeConfigLayout, VARIABLES } from "./node-config.ts";
import type { FolderLayout, Note } from "./project.ts";

/** The paths of files in a format of config files that belong to other tools. App Engine's `app.yaml` lies at the top. */
const FOREIGN =
  /(?:^|\/)\.|lock|workspace|compose|openapi|swagger|pipelines|\.config\.|^app\.|(?:^|\/)(?:action|appveyor|buildspec|bunfig|cargo|chart|cloudbuild|codecov|codegen|crowdin|fly|gradle|lefthook|mise|mkdocs|netlify|pyproject|railway|render|serverless|skaffold|sonar-project|taskfile|template|values|wrangler)\./i;

/** The file that an example such as `config.example.json` is copied to. Any other path stays. */
const copyOf = (path: string): string => path.replace(/[-._](?:example|sample|template|dist)(?=\.\w+$)/, "");

const isSchema = (path: string): boolean => /[-._]schema\.\w+$/.test(path);

const ENVIRONMENTS = ["dev", "development", "prod", "production", "test", "stage", "staging", "qa", "uat"];

/** The end of a path that stands for a usual environment, as in `config.production.json`, `shop_dev.yml` and `config/qa.yml`. */
const ENVIRONMENT = new RegExp(`(?<=[^/])[-._/](?:${ENVIRONMENTS.join("|")})(?=\\.\\w+$)`);

/** The end of the path of a file that all environments start from, as in `config.default.json` and `config/base.yml`. */
const COMMON = /[-._/](?:defaults?|base|common)(?=\.\w+$)/;

/** What an application's files share: `config` for `config.json`, `config.default.json` and `config/test.json`. */
const nameOf = (path: string): string => stemOf(copyOf(path).replace(ENVIRONMENT, "").replace(COMMON, ""));

/** The files in `./` and `./config/` that may be an application's configuration. An example counts until it has a copy. */
export function likelyFiles(cwd: string): string[] {
  return [...filesIn(cwd), ...filesIn(cwd, "config/")].filter((path, _, all) => {
    if (isSchema(path)) return false;
    if (copyOf(path) !== path && all.includes(copyOf(path))) return false;
    if (/^\.env\.|\.env$/.test(path)) return !isExample(path);
    if (/\.jsonc?$/.test(path))
      return /^(?:config\/|application|config\.|settings\.)/.test(copyOf(path).replace(ENVIRONMENT, ""));
    return loaderOf(path) && !FOREIGN.test(path);
  });
}

/** Decides how a folder's config files are found. The arguments after `--` may say so, with keys such as `propbind.config.name`. */
export function findLayout({ cwd, options }: Call, note: Note): FolderLayout {
  const { argv = [] } = options;
  const stated = [...argsSource(argv).properties()];
  if (stated.length < argv.length || stated.some(({ key }) => !isControlKey(key)))
    throw new UsageError("after --, init takes only arguments that find files: --propbind.config.name=shop");
  if (stated.length > 0)
    return { options: { defaults: Object.fromEntries(stated.map(({ key, value }) => [key, value])) } };

  const likely = likelyFiles(cwd).filter(loaderOf);
  if (likely.some((path) => /^application[-.]/.test(basename(path)))) return { options: {} };
  return usesNodeConfig(cwd, likely) ? nodeConfigLayout(cwd, note) : ownLayout(cwd, likely, note);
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

/** The layout of files with a name of their own, such as `shop.yml` and `shop.prod.yml`, if there are any. */
function ownLayout(cwd: string, likely: readonly string[], note: Note): FolderLayout {
  const hasVariables = filesIn(cwd).some((path) => path.startsWith(".env") || isExample(path));
  const candidates = likely
    .filter((path) => !hasVariables || /^(?:config|settings)$/.test(nameOf(path)))
    .filter((path) => !likely.some((other) => isVariant(path, other)))
    .sort((a, b) => sizeOf(cwd, b) - sizeOf(cwd, a));
  if (!candidates[0]) return { options: {} };
  const filesOf = (one: string): string[] => likely.filter((path) => nameOf(path) === one);
  // Several files of that name say more than the size of one, such as `config/routes.json` beside them.
  const isNamed = filesOf("config").length > 1;
  const name = isNamed ? "config" : nameOf(candidates[0]);
  const chosenBySize =
    !isNamed && candidates.some((path) => nameOf(path) !== name) ? candidates[0] : undefined;
  const patterns = profilePatterns(cwd, name);
  const fitsPattern = (path: string): boolean => patterns.size > 0 && ENVIRONMENT.test(copyOf(path));
  const base = candidates.find((path) => nameOf(path) === name && !fitsPattern(path));
  // A pattern would take `config.default.json` for a profile's file, and lay it over `config.json`.
  const common = patterns.size > 0 ? filesOf(name).filter((path) => COMMON.test(path)) : [];
  const withBase = (...paths: string[]): string[] =>
    [...common.filter((path) => path !== base), ...paths, ...patterns].map((path) => `optional:${path}`);
  const isForeign = foreignTest(cwd, filesOf(name));
  const leftOut = patterns.has("config/{profile}.*") ? filesIn(cwd, "config/").filter(isForeign) : [];
  if (!base) return { options: { locations: withBase() }, leftOut, chosenBySize };
  const file = copyOf(base);
  // At the top, `{profile}.yml` would fit other tools' files too.
  if (ENVIRONMENTS.includes(stemOf(file)))
    note(
      `${file} is read under every profile. For NODE_ENV to choose a file, move the environments' files to config/ and run init --force.`,
    );
  const layout = { options: { locations: withBase(file) }, leftOut, chosenBySize };
  if (file === base) return layout;
  note(`${base} stood in for ${file}, which is absent. The module reads ${file}, and not the example.`);
  return { ...layout, withExample: { locations: withBase(base) } };
}

/** Whether a file's name adds to another's, as `config.local.json` and `config_schema.json` do to `config.json`. */
const isVariant = (path: string, other: string): boolean =>
  [..."-._"].some((sign) => stemOf(path).startsWith(stemOf(other) + sign));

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
