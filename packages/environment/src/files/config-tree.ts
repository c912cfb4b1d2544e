import { ConfigError, LIMITS } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import {
  decodeText,
  type Property,
  type PropertySource,
  propertySource,
  variableSource,
} from "@propbind/sources";
import { withTraits } from "@propbind/sources/internal";
import { isEmbedded } from "./embedded-file.ts";
import type { Files } from "./files.ts";

/** A file that holds one value. As in Spring, a single line loses its line end, and several keep theirs. */
function readValueFile(files: Files, path: string): string {
  const content = files.read(path);
  if (isEmbedded(content))
    throw files.problem("unreadable", path, "is an embedded config file, not one value");
  const text = decodeText(content, files.system.resource(path));
  return text.indexOf("\n") === text.length - 1 ? text.replace(/\r?\n$/, "") : text;
}

/**
 * The secret that the text of a `NAME_FILE` stands for. A mounted file with such a name, as Docker's
 * `db_password_file`, most often holds the secret itself, so its text is a path only if a file is there.
 */
export function readSecretFile(files: Files, text: string, sources: readonly PropertySource[]): string {
  const path = files.system.resolve(files.system.cwd, text);
  const isMounted = ({ key, value, sensitive }: Property): boolean =>
    sensitive === true && value === text && /_file$/i.test(key);
  if (!files.isFile(path) && sources.some((source) => [...source.properties()].some(isMounted))) return text;
  return readValueFile(files, path);
}

/**
 * A folder with one file a value, as Kubernetes and Docker mount secrets. Subfolders become name elements.
 * The first source has every file as a key. A second has those that are named like variables, if any are.
 */
export function readConfigTree(files: Files, root: string, prefix: string | undefined): PropertySource[] {
  const properties: Property[] = [];
  const seen = new Map<string, number>();

  function visit(folder: string, start: string, ancestors: readonly string[]): void {
    const real = files.real(folder);
    if (ancestors.includes(real))
      throw files.problem("limit", folder, "is a link to a folder that contains it");
    // Visits are counted, because two links to the next folder on each level double the work per level.
    const visits = (seen.get(real) ?? 0) + 1;
    seen.set(real, visits);
    if (Math.max(ancestors.length + 1, visits) > LIMITS.nesting || properties.length > LIMITS.properties) {
      const message = `has more than ${LIMITS.nesting} levels or links to one folder, or ${LIMITS.properties} files`;
      throw files.problem("limit", root, message);
    }
    for (const name of files.names(folder)) {
      const path = files.join(folder, name);
      if (files.existing(path).kind === "folder") visit(path, `${start}${name}.`, [...ancestors, real]);
      else add(start + name, path);
    }
  }

  function add(key: string, path: string): void {
    const value = attempt(() => readValueFile(files, path));
    if (value instanceof ConfigError) {
      const [problem] = value.problems;
      if (problem?.code !== "encoding") throw value;
      // Binary key stores are often mounted beside passwords, and the application opens them itself.
      files.log.warn({ ...problem, name: key, message: `is skipped: ${problem.message}` });
    } else {
      const origin = { resource: files.system.resource(path) };
      properties.push({ key, value, origin, literal: true, sensitive: true });
    }
  }

  visit(root, "", []);
  const name = files.system.resource(root);
  const variables = properties.filter(({ key }) => /^\w+$/.test(key));
  const byName = new Map([
    ...variables.map((one) => [one.key.toUpperCase(), one] as const),
    ...variables.map((one) => [one.key, one] as const),
  ]);
  const keys = {
    ...propertySource(name, properties),
    variable: (key: string) => byName.get(key) ?? byName.get(key.toUpperCase()),
  };
  // A name of one word binds alike as a key and as a variable.
  const split = variables.filter(({ key }) => key.includes("_"));
  if (split.length === 0) return [keys];
  return [keys, withTraits(variableSource(name, split, { prefix }), { isMounted: true })];
}
