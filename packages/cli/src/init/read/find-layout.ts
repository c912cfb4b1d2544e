import { basename } from "node:path";
import { UsageError } from "@propbind/problems/internal";
import { argsSource, isControlKey } from "@propbind/sources";
import type { Call } from "../../call/command.ts";
import { filesIn, isExample, loaderOf, sizeOf, stemOf } from "./folder-files.ts";
import { nodeConfigLayout } from "./node-config.ts";
import type { FolderLayout, Note } from "./project.ts";
import type { Habits } from "./read-code.ts";

/** The paths of files in a format of config files that belong to other tools. App Engine's `app.yaml` lies at the top. */
const FOREIGN =
  /(?:^|\/)\.|lock|workspace|compose|openapi|swagger|pipelines|\.config\.|^app\.|(?:^|\/)(?:action|appveyor|buildspec|bunfig|cargo|chart|cloudbuild|codecov|codegen|crowdin|fly|gradle|lefthook|mise|mkdocs|netlify|pyproject|railway|render|serverless|skaffold|sonar-project|taskfile|template|values|wrangler)\./i;

/** The file that an example such as `config.example.json` is copied to. Any other path stays. */
const copyOf = (path: string): string => path.replace(/[._](?:example|sample|template|dist)(?=\.\w+$)/, "");

/** The files in `./` and `./config/` that may be an application's configuration. An example counts until it has a copy. */
export function likelyFiles(cwd: string): string[] {
  return [...filesIn(cwd), ...filesIn(cwd, "config/")].filter((path, _, all) => {
    if (copyOf(path) !== path && all.includes(copyOf(path))) return false;
    if (/^\.env\.|\.env$/.test(path)) return !isExample(path);
    if (/\.jsonc?$/.test(path)) return /^(?:config\/|application|config\.|settings\.)/.test(path);
    return loaderOf(path) && !FOREIGN.test(path);
  });
}

/** Decides how a folder's files are found. The arguments after `--` may say so, with keys such as `propbind.config.name`. */
export function findLayout({ cwd, options }: Call, habits: Habits, note: Note): FolderLayout {
  const { argv = [] } = options;
  const stated = [...argsSource(argv).properties()];
  if (stated.length < argv.length || stated.some(({ key }) => !isControlKey(key)))
    throw new UsageError("after --, init takes only arguments that find files: --propbind.config.name=shop");
  if (stated.length > 0)
    return { options: { defaults: Object.fromEntries(stated.map(({ key, value }) => [key, value])) } };

  const likely = likelyFiles(cwd).filter(loaderOf);
  if (likely.some((path) => /^application[-.]/.test(basename(path)))) return { options: {} };
  return nodeConfigLayout(cwd, habits, note) ?? ownLayout(cwd, likely, habits, note);
}

/** The layout of a file with a name of its own, such as `shop.yml`, if there is one. Beside it, `shop-prod.yml` is a profile's. */
function ownLayout(cwd: string, likely: readonly string[], { envFiles }: Habits, note: Note): FolderLayout {
  const hasVariables = filesIn(cwd).some((path) => path.startsWith(".env") || isExample(path));
  const [largest] = likely
    .filter((path) => !hasVariables || /^(?:config|settings)$/.test(stemOf(path)))
    .filter((path) => !likely.some((other) => stemOf(path).startsWith(`${stemOf(other)}-`)))
    .sort((a, b) => sizeOf(cwd, b) - sizeOf(cwd, a));
  if (!largest) return { options: { envFiles } };
  const file = copyOf(largest);
  const options = { envFiles, locations: locationsOf(cwd, file) };
  if (file === largest) return { options };
  note(`${largest} stood in for ${file}, which is absent. The module reads only ${file}.`);
  return { options, withExample: { locations: options.locations.with(0, largest) } };
}

/** A file of the application's and those of its profiles. A search by name would add others, such as `config/prod/shop.yml`. */
function locationsOf(cwd: string, file: string): string[] {
  const start = `${stemOf(file)}-`;
  const patterns = ["", "config/"]
    .filter((folder) =>
      filesIn(cwd, folder).some((path) => path.startsWith(folder + start) && loaderOf(path)),
    )
    .map((folder) => `${folder}${start}{profile}.*`);
  return [file, ...patterns].map((path) => `optional:${path}`);
}
