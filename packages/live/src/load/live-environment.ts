import type { Environment, EnvironmentOptions } from "@propbind/environment";
import { environmentFrom, ProblemLog } from "@propbind/environment/internal";
import { configError } from "@propbind/problems/internal";
import { PlaceholderResolver, type Property, type PropertySource } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import type { Connections } from "../stores/connect.ts";
import type { Connection } from "../stores/connection.ts";
import type { RemoteDocument, RemoteImport } from "../stores/remote.ts";
import { errorAt, isUnavailable } from "../stores/store-failure.ts";
import { documentSources, steeringWarnings } from "./document-sources.ts";
import type { LocalLoad } from "./local-load.ts";

/** The environment of one local load and of what the stores hold now. */
export function liveEnvironment(
  local: LocalLoad,
  connections: Connections,
  onWarning: Warn,
  options: EnvironmentOptions,
): Environment {
  const sources = allSources(local, connections, onWarning);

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

/** The local sources, with each store's latest documents in place of the empty sources that mark their ranks. */
function allSources(local: LocalLoad, connections: Connections, onWarning: Warn): PropertySource[] {
  const log = new ProblemLog(onWarning);

  const sourcesOf = (document: RemoteDocument): PropertySource[] =>
    documentSources(document, local.loaders, onWarning).filter(local.applies);
  const filled = new Map<PropertySource, PropertySource[]>();
  for (const [one, connection] of connections) {
    const documents = log.attempt(() => documentsOf(one, connection, onWarning)) ?? [];
    for (const [profile, slot] of one.slots) {
      const sources = documents
        .filter((document) => document.profile === profile)
        .flatMap((document) => log.attempt(() => sourcesOf(document)) ?? []);
      for (const warning of sources.flatMap(steeringWarnings)) onWarning(warning);
      filled.set(slot, sources);
    }
  }
  log.check(local.activeProfiles);
  return local.sources.flatMap((source) => (local.slots.has(source) ? (filled.get(source) ?? []) : source));
}

function documentsOf(
  { location, remote: { onFailure } }: RemoteImport,
  { state, mustAnswer }: Connection,
  onWarning: Warn,
): readonly RemoteDocument[] {
  const isOptional = location.optional && onFailure !== "fail";
  const skip = (code: string, reason: string): RemoteDocument[] => {
    for (const warning of location.refuse(code, `is skipped: it ${reason}`).problems) onWarning(warning);
    return [];
  };
  if ("failure" in state) {
    const { failure } = state;
    if (isOptional && !mustAnswer && isUnavailable(failure)) return skip("unavailable", failure.message);
    throw errorAt(location, failure);
  }
  if (state.documents) return state.documents;
  if (isOptional) return onFailure === "warn" ? skip("not-found", "does not exist") : [];
  const hint = location.optional ? "fail-fast is set." : "If it may be absent, start it with optional:";
  throw location.refuse("not-found", "does not exist", hint);
}
