import { resolve } from "node:path";
import { definitionsIn, type LoadOptions, namedOverrides } from "@propbind/config";
import { checkOptions } from "@propbind/environment/internal";
import { badOption } from "@propbind/problems/internal";
import type { ConfigStore } from "./stores/config-store.ts";

export interface AsyncLoadOptions<Definitions = unknown>
  extends Omit<LoadOptions<Definitions>, "environment"> {
  /** Stores of your own, for imports with their schemes. */
  readonly stores?: readonly ConfigStore[];
  /** Aborting it rejects a load with the signal's reason, and closes a watch. */
  readonly signal?: AbortSignal;
}

/** Checks the options, and copies what they take from the process, so that each reload starts alike. */
export function pinOptions(definitions: object, options: AsyncLoadOptions): AsyncLoadOptions {
  options.signal?.throwIfAborted();
  // A wrong call is refused before any store is asked.
  definitionsIn(definitions);
  const { cwd, env = process.env, argv = process.argv.slice(2), stores = [] } = options;
  checkOptions({ cwd });
  if ((options as LoadOptions).environment)
    throw badOption("environment", "is not for this call, which finds the sources itself");
  for (const { scheme } of stores) {
    if (!/^(?!(?:file|configtree|optional)$)[a-z][a-z\d+-]+$/.test(scheme ?? "")) {
      const rule = "two or more of a-z, 0-9, + and -, and not file, configtree or optional";
      throw badOption("stores", `has the scheme ${JSON.stringify(scheme)}, but one must be ${rule}`);
    }
  }
  const overrides = namedOverrides(definitions, options.overrides);
  // Arguments that cannot be copied go to the load as they are, which reports them.
  const args = Symbol.iterator in Object(argv) ? [...argv] : argv;
  return { ...options, overrides, cwd: resolve(cwd || "."), env: { ...env }, argv: args };
}
