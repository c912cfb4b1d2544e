import { extname } from "node:path";
import { FORMATS } from "@propbind/node-config/internal";
import { dependsOn, filesIn, foreignTest, loaderOf, propertiesIn, stemOf } from "./folder-files.ts";
import type { FolderLayout, Note, VariableMapping } from "./project.ts";

export const VARIABLES = "custom-environment-variables";

/** The start of a name that node-config reads in any case, or that an environment usually has. */
const USUAL = /^(?:default|local|custom-env|dev|prod|test|stag|qa|uat|ci$|pre|sandbox|docker|demo|e2e)/;

/** Whether node-config would read a file, given the right environment. */
export const isNodeConfigs = (path: string): boolean =>
  /^config\/[^.]/.test(path) && FORMATS.includes(extname(path).slice(1));

/** The layout of a project that has node-config's `config/` folder. */
export function nodeConfigLayout(cwd: string, note: Note): FolderLayout {
  const paths = filesIn(cwd, "config/").filter(isNodeConfigs);
  const environments = new Set(["development"]);
  const files: string[] = [];
  const isUsual = (path: string): boolean => USUAL.test(stemOf(path));
  const defaults = paths.filter((path) => stemOf(path) === "default");
  // The sections of a default file that is code cannot be known, and then any file may be an environment's.
  const isForeign = defaults.every(loaderOf) ? foreignTest(cwd, paths.filter(isUsual)) : () => false;
  for (const path of paths) {
    const stem = stemOf(path);
    const move = `${isUsual(path) ? "Move" : "If node-config read it, move"} its values to a YAML or JSON file.`;
    if (/\.(?:[cm]?[jt]s|coffee)$/.test(path)) note(`${path} is code, which propbind never runs. ${move}`);
    else if (!loaderOf(path)) note(`${path} is in a format that propbind does not read. ${move}`);
    else if (stem === VARIABLES) files.push(path);
    else if (isForeign(path))
      note(
        `${path} is left out: it shares no section with the other files, so it seems to be no environment's.`,
      );
    else if (stem !== "default" && stem !== "local") environments.add(stem.replace(/^local-/, ""));
    if (defaults.length === 0 && environments.has(stem) && !isUsual(path))
      note(
        `${path} is read only under NODE_ENV=${stem}. If every environment needs it, rename it to default.`,
      );
  }
  const mappings = files.flatMap((path) => readMappings(cwd, path, note));
  return {
    // node-config reads no .env file, but an application may have dotenv read one first.
    options: { envFiles: dependsOn(cwd, "dotenv") ? ["optional:.env"] : [] },
    nodeConfig: { environments: [...environments], mappings, files },
  };
}

function readMappings(cwd: string, path: string, note: Note): VariableMapping[] {
  const properties = propertiesIn(cwd, path);
  const values = new Map(properties.map(({ key, value }) => [key, value]));
  return properties.flatMap(({ key: written, keys, value: variable }): VariableMapping[] => {
    if (variable === "" || written.endsWith(".__format")) return [];
    const key = written.replace(/\.__name$/, "");
    const mapping = { key, keys: keys?.filter((one) => one !== "__name"), variable };
    const format = values.get(`${key}.__format`);
    if (format === undefined || format === "boolean" || format === "number" || format === "json")
      return [{ ...mapping, format }];
    note(`${variable} has the __format ${format}. It now sets ${key} as JSON.`);
    return [{ ...mapping, format: "json" }];
  });
}
