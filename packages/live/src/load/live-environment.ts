import type { Environment, EnvironmentOptions } from "@propbind/environment";
import { environmentFrom } from "@propbind/environment/internal";
import { configError, type Warn } from "@propbind/problems/internal";
import { PlaceholderResolver, type Property } from "@propbind/sources";
import type { ConnectionPool } from "../stores/connection-pool.ts";
import { allSources } from "./all-sources.ts";
import type { LocalLoad } from "./local-load.ts";

/** The environment of one local load and of what the stores hold now. */
export function liveEnvironment(
  local: LocalLoad,
  pool: ConnectionPool,
  onWarning: Warn,
  options: EnvironmentOptions,
): Environment {
  const sources = allSources(local, pool, onWarning);

  function readSecretFile(path: string, variable: Property): string {
    if (new PlaceholderResolver([...local.sources, local.random]).resolve(variable).text !== path) {
      const message = "its path comes from a store, which may not choose local files";
      throw configError("unreadable", message);
    }
    return local.readSecretFile(path);
  }

  const placeholders = [...sources, local.random];
  return environmentFrom({ ...local, sources }, { ...options, onWarning }, { placeholders, readSecretFile });
}
