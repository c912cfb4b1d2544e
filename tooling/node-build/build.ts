// The main entry as Node loads it. A start takes time with each file that it opens and each byte that it parses, so
// it gets one minified file with what most loads run, and the late files on first use.
import { readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { transform } from "esbuild";
import { type Plugin, rollup } from "rollup";
import { LATE_FILES } from "./late-files.ts";

const PACKAGES = resolve("..").replaceAll("\\", "/");
const STAND_IN = "\0stand-in:";
const LATE_ENTRY = "\0late:";

const SOURCES = readdirSync(PACKAGES).flatMap((name) =>
  readdirSync(`${PACKAGES}/${name}/src`, { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
    .map((file) => `${name}/src/${file.replaceAll("\\", "/")}`),
);

/** The late file that a module is in, by the first row that has it. */
function lateFileOf(id: string): string | undefined {
  if (id.startsWith(LATE_ENTRY)) return id.slice(LATE_ENTRY.length);
  return Object.keys(LATE_FILES).find((name) =>
    LATE_FILES[name]?.some((path) => id.startsWith(`${PACKAGES}/${path}`)),
  );
}

function pathOf(source: string, importer = ""): string {
  const [, name, entry = "index"] = /^@propbind\/([\w-]+)(?:\/(\w+))?$/.exec(source) ?? [];
  return name ? `${PACKAGES}/${name}/src/${entry}.ts` : resolve(importer, "..", source).replaceAll("\\", "/");
}

/**
 * Leads each import of a late file to a stand-in for it. Rollup then writes `standIn.name` wherever the name is used,
 * and the stand-in requires the file when a name is first read. Tracers and bundlers can follow that plain `require`.
 */
const lateImports: Plugin = {
  name: "late-imports",
  resolveId(source, importer) {
    if (source.startsWith(LATE_ENTRY)) return source;
    // These load a library on first use, and ship as they are.
    if (source.endsWith(".cjs")) return { id: `../${basename(source)}`, external: "absolute" };
    const path = pathOf(source, importer);
    const late = lateFileOf(path);
    return late && late !== lateFileOf(importer ?? "")
      ? { id: STAND_IN + late, syntheticNamedExports: true }
      : path;
  },
  load(id) {
    const late = id.slice(id.indexOf(":") + 1);
    if (id.startsWith(STAND_IN))
      return `let file; export default new Proxy({}, { get: (_, name) => (file ??= require("./${late}.cjs"))[name] });`;
    if (!id.startsWith(LATE_ENTRY)) return undefined;
    const modules = SOURCES.map((path) => `${PACKAGES}/${path}`).filter((path) => lateFileOf(path) === late);
    return modules.map((path) => `export * from ${JSON.stringify(path)};`).join("\n");
  },
};

const typescript: Plugin = {
  name: "typescript",
  transform: async (code, id) =>
    id.endsWith(".ts") ? (await transform(code, { loader: "ts", target: "es2022" })).code : undefined,
  // Lines are short, since Node prints the line that threw above an uncaught error.
  renderChunk: async (code) =>
    (await transform(code, { minify: true, format: "cjs", lineLimit: 80, target: "es2022" })).code,
};

/** Writes `dist/node/`, with the entries that lead to it. */
export async function buildForNode(): Promise<void> {
  const stale = Object.values(LATE_FILES)
    .flat()
    .filter((path) => !SOURCES.some((source) => source.startsWith(path)));
  if (stale.length > 0) throw new Error(`late-files.ts names what does not exist: ${stale.join(", ")}`);
  const lateEntries = Object.keys(LATE_FILES).map((name) => [name, LATE_ENTRY + name]);
  const build = await rollup({
    input: { index: `${PACKAGES}/propbind/src/index.ts`, ...Object.fromEntries(lateEntries) },
    plugins: [lateImports, typescript],
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: "strict",
    onwarn({ code, message }) {
      if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
    },
  });
  await build.write({
    dir: "dist/node",
    format: "cjs",
    generatedCode: "es2015",
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    minifyInternalExports: true,
    manualChunks: (id) => (lateFileOf(id) ? undefined : "start"),
  });
  writeFileSync("dist/node/index.js", esmEntry(publicBindings()));
  writeFileSync("dist/node/traced.js", TRACED_ENTRY);
}

/** `index.cjs` only picks the public values out of `start.cjs`. With these, as `a: Binder`, the ES module does without it. */
function publicBindings(): string[] {
  const load = createRequire(resolve("dist/node/index.js"));
  const start = load("./start.cjs");
  const shortNames = new Map(Object.keys(start).map((short) => [start[short], short]));
  return Object.entries(load("./index.cjs")).map(([name, value]) => {
    if (!shortNames.has(value)) throw new Error(`${name} is public, so it cannot be in a late file`);
    return `${shortNames.get(value)}: ${name}`;
  });
}

/**
 * `createRequire` spares Node its lexer for CommonJS, a tenth of a start, and `import` and `require` share one copy.
 * Bun's bundler sets the same conditions as Node. It gives each module a `require` of its own, and follows only that.
 */
const esmEntry = (bindings: readonly string[]): string => `import { createRequire } from "node:module";
export const { ${bindings.join(", ")} } =
  typeof require === "function" && require !== globalThis.require
    ? require("./start.cjs")
    : createRequire(import.meta.url)("./start.cjs");
`;

/**
 * Bundlers do not follow a `createRequire`, so only the condition `node-addons` leads to that entry. A tool that asks
 * for `node` alone gets this one: the build for bundlers, and a trail for tracers to what Node will load.
 */
const TRACED_ENTRY = `export * from "../index.js";
const forTracers = () => [import("./index.js"), import("./index.cjs")];
`;
