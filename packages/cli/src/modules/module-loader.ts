import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { ConfigError, maskCredentials } from "@propbind/problems";
import { UsageError, unlessThrown } from "@propbind/problems/internal";
import { commentPlugin, DESCRIBE, describer } from "./descriptions.ts";

type Load = (path: string) => Promise<Record<string, unknown>>;

/** Makes a function that runs a TypeScript or JavaScript module and gives its exports. */
export async function moduleLoader(cwd: string, { readsComments = false } = {}): Promise<Load> {
  const { createJiti } = await import("jiti");
  if (readsComments) Object.assign(globalThis, { [DESCRIBE]: describer() });
  let hasDecorators = false;
  const noteDecorators = (): object => ({
    pre: (file: { readonly path: { traverse(visitor: object): void } }) =>
      file.path.traverse({
        ClassProperty({ node }: { readonly node: { readonly decorators?: readonly unknown[] } }): void {
          hasDecorators ||= Boolean(node.decorators?.length);
        },
      }),
  });
  const plugins = readsComments ? [noteDecorators, commentPlugin] : [noteDecorators];
  const create = (tsconfigPaths: boolean): ReturnType<typeof createJiti> =>
    createJiti(join(cwd, "propbind"), {
      // The cache would keep copies of the modules, defaults and all, in a shared folder.
      fsCache: false,
      interopDefault: false,
      tsconfigPaths,
      transformOptions: { babel: { plugins } },
    });
  // A tsconfig.json may extend a package that is not installed where the check runs.
  const jiti = unlessThrown(() => create(true)) ?? create(false);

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
      if (!hasDecorators) throw refusal(name, error);
      throw new UsageError(
        `${name} has or imports a class with decorated properties, which only TypeScript's own compiler gives their types`,
        "Build the project, and pass the compiled file, such as dist/config.js.",
      );
    }
  };
}

export const isFile = (path: string): boolean => unlessThrown(() => statSync(path).isFile()) === true;

function refusal(name: string, error: unknown): Error {
  if (error instanceof ConfigError) {
    if (error.problems.every(({ code }) => code === "schema" || code === "invalid-name")) return error;
    const names = error.problems.slice(0, 5).map((one) => one.name || one.code);
    return new UsageError(
      `${name} loads the configuration when it is imported, and that failed (${names.join(", ")})`,
      "Keep the definitions in a module that does not call loadConfig, and name that one.",
    );
  }
  // Later lines are Node's stack of modules, or a piece of the source, which may hold a default.
  const [first = "", second = ""] = String(error instanceof Error ? error.message : error).split("\n");
  const position = first.startsWith("ParseError") ? ` (${second.trim()})` : "";
  const reason = maskCredentials(first.trim().replace(/^ParseError: (?:[^ ]+: )?/, ""));
  return new UsageError(
    `${name} cannot be loaded: ${reason}${position}`,
    "Mend the module, or install what it imports.",
  );
}
