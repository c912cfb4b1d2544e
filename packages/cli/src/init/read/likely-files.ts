import { basename } from "node:path";
import { filesIn, isExample, loaderOf, sizeOf, stemOf } from "./folder-files.ts";

/** The paths of files in a format of config files that belong to other tools. App Engine's `app.yaml` lies at the top. */
const FOREIGN =
  /(?:^|\/)\.|lock|workspace|compose|openapi|swagger|pipelines|\.config\.|^app\.|(?:^|\/)(?:action|appveyor|buildspec|bunfig|cargo|chart|cloudbuild|codecov|codegen|crowdin|fly|gradle|lefthook|mise|mkdocs|netlify|pyproject|railway|render|serverless|skaffold|sonar-project|taskfile|template|values|wrangler)\./i;

/** The file that an example such as `config.example.json` is copied to. Any other path stays. */
export const copyOf = (path: string): string =>
  path.replace(/[-._](?:example|sample|template|dist)(?=\.\w+$)/, "");

export const isSchema = (path: string): boolean => /[-._]schema\.\w+$/.test(path);

export const ENVIRONMENTS = [
  "dev",
  "development",
  "prod",
  "production",
  "test",
  "stage",
  "staging",
  "qa",
  "uat",
];

/** The end of a path that stands for a usual environment, as in `config.production.json`, `shop_dev.yml` and `config/qa.yml`. */
export const ENVIRONMENT = new RegExp(`(?<=[^/])[-._/](?:${ENVIRONMENTS.join("|")})(?=\\.\\w+$)`);

/** The end of the path of a file that all environments start from, as in `config.default.json` and `config/base.yml`. */
export const COMMON = /[-._/](?:defaults?|base|common)(?=\.\w+$)/;

/** What an application's files share: `config` for `config.json`, `config.default.json` and `config/test.json`. */
export const nameOf = (path: string): string =>
  stemOf(copyOf(path).replace(ENVIRONMENT, "").replace(COMMON, ""));

/** Whether a file's name starts with a word, as `config.json`, `config.local.json` and `config_old.yml` do with `config`. */
export const startsWith = (path: string, word: string): boolean =>
  [..."-._"].some((sign) => basename(path).startsWith(word + sign));

/** The files in `./` and `./config/` that may be an application's configuration. An example counts until it has a copy. */
export function likelyFiles(cwd: string, name: string): string[] {
  return [...filesIn(cwd), ...filesIn(cwd, "config/")].filter((path, _, all) => {
    if (isSchema(path)) return false;
    if (copyOf(path) !== path && all.includes(copyOf(path))) return false;
    if (/^\.env\.|\.env$/.test(path)) return !isExample(path);
    if (startsWith(path, name)) return loaderOf(path);
    if (/\.jsonc?$/.test(path))
      return /^(?:config\/|application|config\.|settings\.)/.test(copyOf(path).replace(ENVIRONMENT, ""));
    return loaderOf(path) && !FOREIGN.test(path);
  });
}

/** Some files, the largest first, without those whose name adds to another's, as `config.local.json` does to `config.json`. */
export function mainFiles(cwd: string, paths: readonly string[]): string[] {
  const stems = paths.map(stemOf);
  const isMain = (path: string): boolean =>
    !stems.some((stem) => stem !== stemOf(path) && startsWith(path, stem));
  return paths.filter(isMain).sort((a, b) => sizeOf(cwd, b) - sizeOf(cwd, a));
}
