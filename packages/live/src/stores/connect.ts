import { Connection } from "./connection.ts";
import type { RemoteImport } from "./remote.ts";

/** The connection of each import. Imports with the same location and settings share one. */
export type Connections = ReadonlyMap<RemoteImport, Connection>;

/** Reads the imports that are new. One whose location and settings are unchanged keeps its `earlier` connection. */
export async function connect(
  imports: readonly RemoteImport[],
  signal: AbortSignal,
  earlier: Connections = new Map(),
): Promise<Connections> {
  const known = new Map([...earlier].map(([{ remote }, connection]) => [remote.identity, connection]));
  const connections = new Map<RemoteImport, Connection>();
  for (const one of imports) {
    const connection = known.get(one.remote.identity) ?? new Connection(one.remote, signal);
    known.set(one.remote.identity, connection);
    connections.set(one, connection);
  }
  // A password that is rotated during an outage must not make an optional store's values vanish.
  const isTakingOver = without(earlier, connections).some(
    ({ state, mustAnswer }) => mustAnswer || ("documents" in state && state.documents),
  );
  await Promise.all(without(connections, earlier).map((added) => added.open(isTakingOver)));
  return connections;
}

/** The connections that are not among the `others`, each once. */
export function without(connections: Connections, others: Connections): Connection[] {
  const excluded = new Set(others.values());
  return [...new Set(connections.values())].filter((connection) => !excluded.has(connection));
}
