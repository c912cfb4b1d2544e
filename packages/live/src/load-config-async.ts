import { type Config, definitionsIn, loadConfig, type MutableConfig } from "@propbind/config";
import { warnerOf } from "@propbind/environment/internal";
import { randomMemory } from "@propbind/sources";
import { type AsyncLoadOptions, pinOptions } from "./async-options.ts";
import { liveEnvironment } from "./load/live-environment.ts";
import { loadLocal } from "./load/local-load.ts";
import { abortScope } from "./stores/abort-scope.ts";
import { ConnectionPool } from "./stores/connection-pool.ts";

/**
 * `loadConfig` that also reads imports from stores, such as `etcd://host:2379/shop/`. It leaves nothing open.
 * @example const config = await loadConfigAsync({ mail, server });
 */
export function loadConfigAsync<Definitions extends object, Freeze extends boolean = boolean>(
  definitions: Definitions,
  options?: AsyncLoadOptions<NoInfer<Definitions>> & { readonly freeze?: Freeze },
): Promise<[Freeze] extends [false] ? MutableConfig<Definitions> : Config<Definitions>>;
export async function loadConfigAsync(definitions: object, options: AsyncLoadOptions = {}): Promise<object> {
  const { signal } = options;
  const onWarning = warnerOf(options);
  signal?.throwIfAborted();
  // A wrong call is refused before any store is asked.
  definitionsIn(definitions);
  const local = loadLocal(pinOptions(definitions, options), { random: randomMemory(), onWarning });
  const scope = abortScope(signal);
  try {
    const pool = new ConnectionPool(scope.signal);
    const commit = await pool.prepare(local.imports);
    scope.signal.throwIfAborted();
    commit();
    const environment = liveEnvironment(local, pool, onWarning, options);
    return loadConfig(definitions, { ...options, environment });
  } finally {
    scope.abort();
  }
}
