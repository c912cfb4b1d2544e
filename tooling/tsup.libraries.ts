// How the third-party parsers get into what ships.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Options } from "tsup";
import single from "./tsup.package.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** The libraries that the bundle carries, each with the package or the library that depends on it. */
export const LIBRARIES: Readonly<Record<string, string>> = {
  yaml: "yaml-loader",
  dotenv: "dotenv-loader",
  "toml-eslint-parser": "toml-loader",
  "eslint-visitor-keys": "toml-eslint-parser",
};

function folderOf(library: string): string {
  const user = LIBRARIES[library] as string;
  const require = createRequire(
    join(user in LIBRARIES ? folderOf(user) : resolve("..", user), "package.json"),
  );
  return dirname(require.resolve(`${library}/package.json`));
}

/** Puts the licences of the libraries that a package carries beside its code. */
export async function writeNotices(...libraries: string[]): Promise<void> {
  const notices = libraries.map(
    (name) => `# ${name}\n\n${readFileSync(join(folderOf(name), "LICENSE"), "utf8")}`,
  );
  writeFileSync("dist/THIRD-PARTY-LICENSES.md", notices.join("\n"));
}

/**
 * Inlines `yaml` and `dotenv` in forms that need no Node module. As published, both `require` Node's modules,
 * which fails on the edge and in an application that is bundled as an ES module.
 */
export const portableLibraries: Plugin = {
  name: "portable-libraries",
  setup(build) {
    // yaml's Node build also prints every token, secrets included, if LOG_STREAM is set.
    build.onResolve({ filter: /^yaml$/ }, () => ({
      path: join(folderOf("yaml"), "browser/dist/index.js"),
      sideEffects: false,
    }));
    // The loader only reads YAML, but each of the library's nodes refers to the code that writes it.
    build.onResolve(
      { filter: /\/stringify\/|\/cst-(?:scalar|stringify|visit)\.js$/ },
      ({ path, importer }) =>
        importer.startsWith(folderOf("yaml")) ? { path, namespace: "unused" } : undefined,
    );
    // It reads with the failsafe schema alone, and makes no JavaScript values of the nodes.
    build.onResolve(
      { filter: /^\.\/(?:core|json|yaml-1\.1)\/|\/(?:visit|applyReviver)\.js$/ },
      ({ path, importer }) =>
        importer.startsWith(folderOf("yaml")) ? { path, namespace: "unused" } : undefined,
    );
    // dotenv requires these for `config()`. Only its `parse` is called.
    build.onResolve({ filter: /^(fs|os|path|url|crypto)$/ }, ({ path, importer }) =>
      importer.startsWith(folderOf("dotenv")) ? { path, namespace: "unused" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** For each library that is loaded on first use, the folder of its shim `load-<library>.cjs`. */
const SHIM_FOLDERS = { yaml: "../yaml-loader/src/yaml", dotenv: "../dotenv-loader/src/reader" };

/** A build that lists this as external leaves `yaml` in a file of its own, which Node reads on first use. */
export const YAML_SHIM = "./load-yaml.cjs";

/** Builds the file that a shim requires. The shim is copied as it is, so that tracers and bundlers see its plain `require`. */
export const lateLibrary = (name: keyof typeof SHIM_FOLDERS): Options => ({
  ...single,
  entry: [`${SHIM_FOLDERS[name]}/${name}-library.cjs`],
  format: ["cjs"],
  dts: false,
  minify: true,
  esbuildPlugins: [portableLibraries],
  onSuccess: async () => copyFileSync(`${SHIM_FOLDERS[name]}/load-${name}.cjs`, `dist/load-${name}.cjs`),
});
