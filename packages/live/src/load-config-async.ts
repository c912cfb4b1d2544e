import { type Config, loadConfig, type MutableConfig } from "@propbind/config";
import { warnerOf } from "@propbind/environment/internal";
import { randomMemory } from "@propbind/sources";
import { type AsyncLoadOptions, pinOptions } from "./async-options.ts";
import { liveEnvironment } from "./load/live-environment.ts";
import { loadLocal } from "./load/local-load.ts";
import { abortScope } from "./stores/abort-scope.ts";
import { connect } from "./stores/connect.ts";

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
