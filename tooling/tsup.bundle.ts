import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Options } from "tsup";
import single from "./tsup.package.ts";

/** The libraries that are inlined, by the workspace package that depends on each. */
const INLINED = { yaml: "yaml-loader", dotenv: "dotenv-loader" };

function folderOf(library: keyof typeof INLINED): string {
  const require = createRequire(resolve("..", INLINED[library], "package.json"));
  return dirname(require.resolve(`${library}/package.json`));
}

/**
 * Inlines `yaml` and `dotenv` in forms that need no Node module. They stay behind their lazy `require`,
 * which esbuild turns into a function call, so no later bundler has anything left to resolve.
 */
const portableLibraries: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "portable-libraries",
  setup(build) {
    build.onResolve({ filter: /^yaml$/ }, () => ({
      path: join(folderOf("yaml"), "browser/dist/index.js"),
      sideEffects: false,
    }));
    // dotenv requires these for `config()`. Only its `parse` is called.
    build.onResolve({ filter: /^(fs|os|path|url|crypto)$/ }, ({ path }) => ({ path, namespace: "unused" }));
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

async function writeNotices(): Promise<void> {
  const libraries = Object.keys(INLINED) as (keyof typeof INLINED)[];
  const notices = libraries.map(
    (name) => `# ${name}\n\n${readFileSync(join(folderOf(name), "LICENSE"), "utf8")}`,
  );
  writeFileSync("dist/THIRD-PARTY-LICENSES.md", notices.join("\n"));
}

const common: Options = { ...single, clean: false, dts: false, esbuildPlugins: [portableLibraries] };
const sideEntries = ["src/core.ts", "src/metadata.ts", "src/live.ts"];

/** The main entry is one file, since each further one adds to the start-up time. The others share chunks. */
const options: Options[] = [
  { ...common, entry: ["src/index.ts"], splitting: false, onSuccess: writeNotices },
  { ...common, entry: sideEntries, splitting: true, dts: { entry: ["src/index.ts", ...sideEntries] } },
  { ...common, entry: ["src/bin.ts"], format: ["esm"], splitting: false },
];

export default options;
