import { resolve } from "node:path";
import {
  type Config,
  definitionsIn,
  type LoadOptions,
  loadConfig,
  type MutableConfig,
  namedOverrides,
} from "@propbind/config";
import { argumentTraitsOf, checkOptions, warnerOf } from "@propbind/environment/internal";
import { badOption } from "@propbind/problems/internal";
import { randomMemory } from "@propbind/sources";
import { liveEnvironment } from "./load/live-environment.ts";
import { loadLocal } from "./load/local-load.ts";
import type { ConfigStore } from "./stores/config-store.ts";
import { connect } from "./stores/connection.ts";
import { abortScope } from "./stores/waiting.ts";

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
  const pinned = { overrides, env: { ...env }, argv: args, argumentTraits: argumentTraitsOf(options) };
  return { ...options, ...pinned, cwd: resolve(cwd || ".") };
}

/**
 * `loadConfig` that also reads imports from stores, such as `etcd://host:2379/shop/`. It leaves nothing open.
 * @example const config = await loadConfigAsync({ mail, server });
 */
export function loadConfigAsync<Definitions extends object, Freeze extends boolean = boolean>(
  definitions: Definitions,
  options?: AsyncLoadOptions<NoInfer<Definitions>> & { readonly freeze?: Freeze },
): Promise<[Freeze] extends [false] ? MutableConfig<Definitions> : Config<Definitions>>;
export async function loadConfigAsync(definitions: object, options: AsyncLoadOptions = {}): Promise<object> {
  const onWarning = warnerOf(options);
  const local = loadLocal(pinOptions(definitions, options), randomMemory(), onWarning);
  const scope = abortScope(options.signal);
  try {
    const connections = await connect(local.imports, scope.signal);
    scope.signal.throwIfAborted();
    const environment = liveEnvironment(local, connections, onWarning, options);
    return loadConfig(definitions, { ...options, environment });
  } finally {
    scope.abort();
  }
}
