import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Options } from "tsup";

export type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** The libraries that the bundle carries. Each is a dependency of the package `<name>-loader`. */
const LIBRARIES = ["yaml", "dotenv"];

function folderOf(library: string): string {
  const require = createRequire(resolve("..", `${library}-loader`, "package.json"));
  return dirname(require.resolve(`${library}/package.json`));
}

export async function writeNotices(): Promise<void> {
  const notices = LIBRARIES.map(
    (name) => `# ${name}\n\n${readFileSync(join(folderOf(name), "LICENSE"), "utf8")}`,
  );
  writeFileSync("dist/THIRD-PARTY-LICENSES.md", notices.join("\n"));
}

/**
 * Inlines `yaml` and `dotenv` in forms that need no Node module. They stay behind their lazy `require`,
 * which esbuild turns into a function call, so no later bundler has anything left to resolve.
 */
export const portableLibraries: Plugin = {
  name: "portable-libraries",
  setup(build) {
    // yaml's Node build also prints every token, secrets included, if LOG_STREAM is set.
    build.onResolve({ filter: /^yaml$/ }, () => ({
      path: join(folderOf("yaml"), "browser/dist/index.js"),
      sideEffects: false,
    }));
    // dotenv requires these for `config()`. Only its `parse` is called.
    build.onResolve({ filter: /^(fs|os|path|url|crypto)$/ }, ({ path, importer }) =>
      importer.startsWith(folderOf("dotenv")) ? { path, namespace: "unused" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** Above an uncaught error Node prints the line that threw, unless the line has this marker. Minified, it is noise. */
export const quietThrows: Plugin = {
  name: "quiet-throws",
  setup(build) {
    build.onEnd(({ outputFiles = [] }) => {
      for (const file of outputFiles) {
        file.contents = Buffer.from(
          file.text.replace(/(?<=^|[;{})])throw\b/gm, "/*node-do-not-add-exception-line*/throw"),
        );
      }
    });
  },
};

/** Importing `node:fs` as an ES module evaluates all its lazy getters, which loads Node's streams. */
export const builtinsWithoutFacade: Plugin = {
  name: "builtins-without-facade",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /^import \{([^}]*)\} from ("node:\w+");/gm,
        (_, names: string, id: string) =>
          `const {${names.replace(/\btype \w+,?/g, "")}} = process.getBuiltinModule(${id});`,
      ),
    }));
  },
};
