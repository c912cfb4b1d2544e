import { backoff } from "./backoff.ts";
import { type Documents, isUnavailable, type Remote, type RemoteImport } from "./remote.ts";
import { abortScope, pause } from "./waiting.ts";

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

/** What is known of one remote location. The last documents outlast an outage. */
export class Connection {
  /** The latest documents or, if the location has never been read, the reason. */
  state: { readonly documents: Documents } | { readonly failure: unknown } = { documents: undefined };
  /** True if an outage is an error even for an optional import, because this replaces a connection that had values. */
  mustAnswer = false;
  readonly #scope: AbortController;
  #following: Promise<void> | undefined;

  constructor(
    private readonly remote: Remote,
    signal: AbortSignal,
  ) {
    this.#scope = abortScope(signal);
  }

  /** The first read, with its retries. It never rejects. */
  async open(mustAnswer: boolean): Promise<void> {
    this.mustAnswer = mustAnswer;
    const { remote } = this;
    const { signal } = this.#scope;
    for (let attempt = 1; ; attempt++) {
      try {
        this.state = { documents: await remote.read(signal) };
        return;
      } catch (failure) {
        this.state = { failure };
        if (!isUnavailable(failure) || attempt >= remote.retry.maxAttempts) return;
        if (!(await pause(backoff(remote.retry, attempt), signal))) return;
      }
    }
  }

  /** Keeps the state current until it is closed. `onOutage` is called once for each outage and cause. */
  follow(onChange: () => void, onOutage: (failure: unknown) => void): void {
    this.#following ??= this.#follow(onChange, onOutage);
  }

  async close(): Promise<void> {
    this.#scope.abort();
    await this.#following;
  }

  async #follow(onChange: () => void, onOutage: (failure: unknown) => void): Promise<void> {
    const { remote } = this;
    const { signal } = this.#scope;
    // A first read that failed has been reported by the load.
    let failures = "failure" in this.state ? 1 : 0;
    let reported = "failure" in this.state ? causeOf(this.state.failure) : undefined;
    let upSince: number | undefined;
    const update = (documents: Documents): void => {
      upSince ??= performance.now();
      if (signal.aborted || ("documents" in this.state && this.state.documents === documents)) return;
      this.state = { documents };
      onChange();
    };

    while (failures === 0 || (await pause(backoff(remote.retry, failures), signal))) {
      try {
        if (remote.follow) return await remote.follow(signal, update);
        if (failures > 0) update(await remote.read(signal));
        // The random share keeps processes that started together from polling at the same moment.
        while (remote.pollInterval && (await pause(remote.pollInterval * (0.9 + Math.random() / 5), signal)))
          update(await remote.read(signal));
        return;
      } catch (failure) {
        if (signal.aborted) return;
        // A store that accepts a connection and drops it at once has not recovered.
        const wasSteady =
          upSince !== undefined && performance.now() - upSince >= remote.retry.initialInterval;
        if (wasSteady) [failures, reported] = [0, undefined];
        upSince = undefined;
        failures++;
        // One dropped connection is not reported, because the cluster's next member may answer.
        if ((failures === 1 && isUnavailable(failure)) || reported === causeOf(failure)) continue;
        reported = causeOf(failure);
        onOutage(failure);
      }
    }
  }
}

const causeOf = (failure: unknown): string => (isUnavailable(failure) ? "unavailable" : String(failure));
