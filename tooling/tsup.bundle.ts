import type { Options } from "tsup";
import { DEFERRED, deferModules } from "./tsup.deferred.ts";
import single from "./tsup.package.ts";
import { builtinsWithoutFacade, portableLibraries, quietThrows, writeNotices } from "./tsup.plugins.ts";

const common: Options = { ...single, clean: false, dts: false, esbuildPlugins: [portableLibraries] };

/** Short lines, since Node prints the line that threw above an uncaught error. */
const minified: Options = {
  ...common,
  splitting: false,
  minify: true,
  esbuildOptions: (options) => Object.assign(options, { lineLimit: 80, charset: "ascii" }),
};

const entries = ["src/index.ts", "src/core.ts", "src/metadata.ts", "src/live.ts"];

const options: Options[] = [
  // For bundlers and every entry but the main one: readable, with shared chunks and nothing to load later.
  { ...common, entry: entries, splitting: true, dts: true, onSuccess: writeNotices },
  // The main entry as Node loads it. Start-up time goes with the number of files and of bytes to parse.
  {
    ...minified,
    entry: { node: "src/index.ts" },
    esbuildPlugins: [deferModules, builtinsWithoutFacade, quietThrows],
  },
  {
    ...minified,
    entry: DEFERRED,
    format: ["cjs"],
  },
  { ...common, entry: ["src/bin.ts"], format: ["esm"], splitting: false },
];

export default options;
