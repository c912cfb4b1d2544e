import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { unlessThrown } from "@propbind/problems/internal";
import ignore, { type Ignore } from "ignore";

const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
/** Code that is not the application's: Yarn's `.pnp.cjs`, tests, stories, minified files and declarations. */
const NO_SOURCE = /^\.pnp\.|[.-](?:test|spec|e2e|cy|stories|min|d)\.\w+$/;
const SKIPPED = /^(?:\..*|node_modules|dist|coverage|tests?|specs?|e2e|cypress|__\w+__)$/;
/** Build output beside a package.json. Further down, a folder of such a name holds source. */
const OUTPUT = /^(?:build|out|vendor)$/;

/** The rules of one `.gitignore`, and the folder that they start from. */
type Rules = readonly [folder: string, rules: Ignore];

/** The application's own source files, from the folder: not what git ignores, no dependency, no build output and no test. */
export function codeFiles(cwd: string): string[] {
  function filesBelow(folder: string, outer: readonly Rules[]): string[] {
    const rules = [...outer, ...rulesIn(folder, ".gitignore")];
    const isPackage = folder === cwd || existsSync(join(folder, "package.json"));
    return (unlessThrown(() => readdirSync(folder, { withFileTypes: true })) ?? [])
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const [{ name }, path] = [entry, join(folder, entry.name)];
        if (entry.isFile())
          return CODE.test(name) && !NO_SOURCE.test(name) && !isIgnored(path, "", rules) ? path : [];
        const isSkipped = !entry.isDirectory() || SKIPPED.test(name) || (isPackage && OUTPUT.test(name));
        return isSkipped || isIgnored(path, "/", rules) ? [] : filesBelow(path, rules);
      });
  }
  return filesBelow(cwd, rulesAbove(cwd) ?? []).map((path) => from(cwd, path));
}

/** The rules that a folder has from its repository, or undefined if it is in none. */
function rulesAbove(folder: string): Rules[] | undefined {
  if (existsSync(join(folder, ".git"))) return rulesIn(folder, ".git/info/exclude");
  const outer = dirname(folder) === folder ? undefined : rulesAbove(dirname(folder));
  return outer && [...outer, ...rulesIn(dirname(folder), ".gitignore")];
}

/** A file that is absent or cannot be read has no rules. */
function rulesIn(folder: string, file: string): Rules[] {
  const read = (): Ignore =>
    ignore({ allowRelativePaths: true }).add(readFileSync(join(folder, file), "utf8"));
  const rules = unlessThrown(read);
  return rules ? [[folder, rules]] : [];
}

/** The innermost file that has a rule for a path decides. */
function isIgnored(path: string, end: string, all: readonly Rules[]): boolean {
  const verdicts = all.map(([folder, rules]) => rules.test(from(folder, path) + end));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored === true;
}

const from = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, "/");
