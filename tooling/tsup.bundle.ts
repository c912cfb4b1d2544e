import { basename } from "node:path";
import type { Options } from "tsup";
import { buildForNode } from "./node-build/build.ts";
import { LIBRARIES, lateLibrary, portableLibraries, writeNotices, YAML_SHIM } from "./tsup.libraries.ts";
import single, { severalBuilds, TYPES } from "./tsup.package.ts";
import { copyPeersShim, PEERS_SHIM } from "./tsup.peers.ts";

const common: Options = { ...single, dts: false, splitting: false, esbuildPlugins: [portableLibraries] };

const entries = [
  "src/index.ts",
  "src/core.ts",
  "src/metadata.ts",
  "src/live.ts",
  "src/toml.ts",
  "src/node-config.ts",
  "src/zod.ts",
  "src/nest.ts",
];

/**
 * A bundler cannot drop an inlined library from a file that it uses, but it can drop a whole file. These further
 * entries give `yaml` and `dotenv` chunks of their own. The JSON loader draws out the code that it shares with YAML's.
 */
const chunkEntries = [
  "../yaml-loader/src/yaml/read-yaml.ts",
  "../yaml-loader/src/json-loader.ts",
  "../dotenv-loader/src/parse-dotenv.ts",
];

export default severalBuilds(
  // For bundlers and every entry but the main one: readable, with shared chunks and nothing to load later.
  {
    ...common,
    entry: Object.fromEntries([...entries, ...chunkEntries].map((path) => [basename(path, ".ts"), path])),
    splitting: true,
    dts: { ...TYPES, entry: entries, resolve: ["@standard-schema/spec"] },
    external: [PEERS_SHIM],
    async onSuccess() {
      await writeNotices(...Object.keys(LIBRARIES));
      await copyPeersShim();
    },
  },
  // propbind/zod as Node loads it: one small file, in place of the chunks that it shares with the other entries.
  { ...common, entry: { "node/zod-schemas": "src/zod.ts" }, minify: true, onSuccess: buildForNode },
  { ...common, entry: ["src/bin.ts"], format: ["esm"], external: [YAML_SHIM] },
  lateLibrary("yaml"),
  lateLibrary("dotenv"),
);
