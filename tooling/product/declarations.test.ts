import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, ROOT } from "../testing/install.ts";

const WRAPPERS = `
  import { type ConfigDefinition, defineConfig, type LoadOptions, loadConfig } from "propbind";
  import { loadConfigAsync, watchConfig } from "propbind/live";
  import * as v from "valibot";

  export const all = <D extends object>(definitions: D, options?: LoadOptions<D>) => loadConfig(definitions, options);
  export const one = <T,>(definition: ConfigDefinition<T>) => loadConfig({ definition }).definition;
  export const bySchema = <S extends v.GenericSchema>(schema: S) => loadConfig({ app: defineConfig("app", schema) }).app;
  export const spread = <T,>(app: ConfigDefinition<T>) => ({ ...loadConfig({ app }) });
  export const mutable = <D extends object>(definitions: D) => loadConfig(definitions, { freeze: false });
  export const later = async <T,>(app: ConfigDefinition<T>) => (await loadConfigAsync({ app })).app;
  export const watched = <D extends object>(definitions: D) => watchConfig(definitions);`;

const VALUES = `
  import { defineConfig, duration, field, loadConfig, loadEnvironment, secret } from "propbind";
  import { configpropsHandler, configpropsListener } from "propbind/metadata";
  import { nodeConfigOptions, withGet } from "propbind/node-config";
  import * as v from "valibot";

  export const schema = v.object({ wait: v.pipe(duration(), field({ env: "WAIT" })), pin: secret() });
  export const db = defineConfig("db", schema);
  export const options = nodeConfigOptions();
  export const environment = loadEnvironment(options);
  export const handler = configpropsHandler({ db }, { environment });
  export const listener = configpropsListener({ db }, { environment });
  export const config = withGet(loadConfig({ db }));
  export const section = config.get("db");`;

/** The declarations that a module gives as ESM and as CommonJS, against the tarball. */
function declarationsOf(code, libraries) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    declaration: true,
    emitDeclarationOnly: true,
    skipLibCheck: true,
  };
  const cwd = folder({
    "esm.mts": code,
    "cjs.cts": code,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  install(cwd, ["propbind"], libraries);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", cwd], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
  return ["esm.d.mts", "cjs.d.cts"].map((file) => readFileSync(join(cwd, file), "utf8"));
}

test("generic wrappers around the loading functions emit declarations", () => {
  for (const text of declarationsOf(WRAPPERS)) expect(text).toContain('import("propbind").DeepReadonly<T>');
});

test("a module may export its schema, its config and what serves them, without stating their types", () => {
  for (const text of declarationsOf(VALUES))
    expect(text).toContain('section: import("propbind/node-config").WithGet<');
});

test.for([
  ["zod", "duration", "duration()", "Duration"],
  ["toml", "tomlLoader", "[tomlLoader]", "Loader"],
  ["live", "watchConfig", "watchConfig({}).then((live) => live.environment)", "Environment"],
  ["node-config", "nodeConfigOptions", "nodeConfigOptions()", "EnvironmentOptions"],
])("a package that imports only propbind/%s may export what it gives", ([entry, name, value, type]) => {
  const code = `import { ${name} } from "propbind/${entry}"; export const value = ${value};`;
  for (const text of declarationsOf(code, ["zod"])) expect(text).toContain(`import("propbind").${type}`);
});
