import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "./tsup.plugins.ts";

/**
 * Modules that a plain, successful load never runs, by the file that each goes to. Node's build of
 * the main entry requires that file on first use. Such a module may export only functions, and
 * gets its own copy of what it imports.
 */
export const DEFERRED: Readonly<Record<string, string>> = {
  "propbind-yaml": "../yaml-loader/src/read-yaml.ts",
  "propbind-dotenv": "../dotenv-loader/src/load-dotenv.cjs",
  "propbind-problems": "../binder/src/to-problems.ts",
  "propbind-suggestions": "../binder/src/unknown-finding.ts",
  "propbind-explain": "../binder/src/explain.ts",
  "propbind-report": "../problems/src/report.ts",
  "propbind-issues": "../validation/src/describe-issue.ts",
  "propbind-instances": "../binder/src/instance-shape.ts",
  "propbind-standard": "../validation/src/standard-shape.ts",
};

/** Replaces each deferred module with functions that call through to its file. */
export const deferModules: Plugin = {
  name: "defer-modules",
  setup(build) {
    const files = new Map(Object.entries(DEFERRED).map(([name, path]) => [resolve(path), `"./${name}.cjs"`]));
    const isEsm = build.initialOptions.format === "esm";
    build.onLoad({ filter: /./ }, ({ path }) => {
      const file = files.get(path);
      return file ? { contents: stub(path, requiring(file, isEsm)), loader: "js" } : undefined;
    });
    // Under its own name, esbuild would replace `require` with a helper that no later bundler recognizes.
    build.onEnd(({ outputFiles = [] }) => {
      for (const file of outputFiles)
        file.contents = Buffer.from(file.text.replaceAll("REQUIRE(", "require("));
    });
  },
};

/** In an ES module, the plain `require` is for a bundler that has ignored the `module` condition. */
function requiring(file: string, isEsm: boolean): string {
  if (!isEsm) return `return REQUIRE(${file});`;
  const beside = `process.getBuiltinModule("node:module").createRequire(import.meta.url)(${file})`;
  return `try { return ${beside}; } catch { return REQUIRE(${file}); }`;
}

function stub(path: string, requiring: string): string {
  const load = `let loaded; const load = () => { ${requiring} };`;
  if (path.endsWith(".cjs")) return `${load} export default () => (loaded ??= load())();`;
  const exported = [...readFileSync(path, "utf8").matchAll(/^export (function|const|class) (\w+)/gm)];
  const calls = exported.map(([, kind, name]) => {
    if (kind !== "function") throw new Error(`${path} is deferred, so its export ${name} must be a function`);
    return `export const ${name} = (...args) => (loaded ??= load()).${name}(...args);`;
  });
  return [load, ...calls].join("\n");
}
