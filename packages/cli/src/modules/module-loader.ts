import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { UsageError, unlessThrown } from "@propbind/problems/internal";
import { commentPlugin, DESCRIBE, describer } from "./descriptions.ts";
import { failureWatcher } from "./module-failure.ts";

type Load = (path: string) => Promise<Record<string, unknown>>;

/** Makes a function that runs a TypeScript or JavaScript module and gives its exports. */
export async function moduleLoader(cwd: string, { readsComments = false } = {}): Promise<Load> {
  const { createJiti } = await import("jiti");
  if (readsComments) Object.assign(globalThis, { [DESCRIBE]: describer() });
  const { plugin, watch, refusal } = failureWatcher(cwd);
  const plugins = readsComments ? [plugin, commentPlugin] : [plugin];
  const parent = join(cwd, "propbind");
  const plain = createJiti(parent, {
    // The cache would keep copies of the modules, defaults and all, in a shared folder.
    fsCache: false,
    interopDefault: false,
    tsconfigPaths: false,
    transformOptions: { babel: { plugins } },
  }).options;
  const options = { ...plain, transform: plain.transform && watch(plain.transform) };
  // A tsconfig.json may extend a package that is not installed where the check runs.
  const jiti =
    unlessThrown(() => createJiti(parent, { ...options, tsconfigPaths: true })) ??
    createJiti(parent, options);

  return async (path) => {
    const name = relative(cwd, path);
    if (!isFile(path)) throw new UsageError(`there is no module ${name}`);
    try {
      // Node would run JavaScript as it is, and its comments would go unread.
      const exports = await (readsComments && /\.[cm]?js$/.test(path)
        ? jiti.evalModule(readFileSync(path, "utf8"), { filename: path, async: true, forceTranspile: true })
        : jiti.import(path));
      // An `import` of CommonJS has all of its exports in `default`.
      const { default: inner } = exports as { readonly default?: object };
      return { ...(exports as object), ...(Object.hasOwn(Object(inner), "default") && inner) };
    } catch (error) {
      throw refusal(name, error);
    }
  };
}

export const isFile = (path: string): boolean => unlessThrown(() => statSync(path).isFile()) === true;
