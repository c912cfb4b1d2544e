import type { Config, MutableConfig } from "@propbind/config";
import type { Environment } from "@propbind/environment";
import { warnerOf } from "@propbind/environment/internal";
import { badOption } from "@propbind/problems/internal";
import { randomMemory } from "@propbind/sources";
import { type ConfigChange, type Snapshot, takeSnapshot } from "./changes/config-change.ts";
import { liveEnvironment } from "./load/live-environment.ts";
import { type AsyncLoadOptions, pinOptions } from "./load-config-async.ts";
import { type Connections, connect, without } from "./stores/connection.ts";
import { errorAt } from "./stores/remote.ts";
import { abortScope } from "./stores/waiting.ts";
import { Publisher } from "./watch/publisher.ts";
import { Reporter } from "./watch/reporter.ts";
import { type FileReading, readFiles, settledReadings } from "./watch/settled-readings.ts";

export interface WatchOptions<Definitions = unknown> extends AsyncLoadOptions<Definitions> {
  /**
   * Gets a ConfigError for a change that is refused or a store that is lost, and whatever a listener
   * throws. `process.emitWarning` unless stated.
   */
  readonly onError?: (error: Error) => void;
  /** Milliseconds between looks at the files. 500 unless stated. */
  readonly pollInterval?: number;
  /** Milliseconds that changed files must stand still, or ten times that if they look cut short. 200 unless stated. */
  readonly settleTime?: number;
}

/** Configuration that follows its files and stores. It keeps the process alive until it is closed. */
export interface LiveConfig<T> {
  /** The last valid configuration, whole, and frozen unless `freeze` is false. A member that did not change stays the same object. */
  readonly current: T;
  /** The sources behind `current`, for `explain` and `activeProfiles`. */
  readonly environment: Environment;
  /** Calls `listener` after each change, without awaiting it. Gives the function that unsubscribes. */
  onChange(listener: (next: T, changes: readonly ConfigChange[]) => void): () => void;
  /** Stops all calls at once, and resolves when every timer and socket is released. `current` stays readable. */
  close(): Promise<void>;
}

/**
 * Loads as `loadConfigAsync` does, and then follows the files and stores. Only valid changes are published.
 * @example const live = await watchConfig({ logging }, { onError: console.error });
 */
export function watchConfig<Definitions extends object, Freeze extends boolean = boolean>(
  definitions: Definitions,
  options?: WatchOptions<NoInfer<Definitions>> & { readonly freeze?: Freeze },
): Promise<LiveConfig<[Freeze] extends [false] ? MutableConfig<Definitions> : Config<Definitions>>>;
export async function watchConfig(
  definitions: object,
  options: WatchOptions = {},
): Promise<LiveConfig<object>> {
  const { pollInterval = 500, settleTime = 200 } = options;
  for (const [name, millis] of Object.entries({ pollInterval, settleTime }))
    if (!Number.isFinite(millis) || millis <= 0)
      throw badOption(name, "must be a number of milliseconds above 0");
  const pinned = pinOptions(definitions, options);
  const reporter = new Reporter(options.onError, warnerOf(options));
  const random = randomMemory();
  const scope = abortScope(options.signal);
  const { signal } = scope;
  let reading = readFiles(pinned, random);
  let connections: Connections;
  let publisher: Publisher;
  let scheduled: NodeJS.Immediate | undefined;

  /** Synchronous, and always from the latest of everything: that is why reloads cannot overtake each other. */
  function bind(): Snapshot {
    const { local, warnings, error } = reading;
    for (const warning of warnings) reporter.warn(warning);
    if (!local) throw error;
    return takeSnapshot(definitions, pinned, liveEnvironment(local, connections, reporter.warn, pinned));
  }

  function reload(): void {
    clearImmediate(scheduled);
    scheduled = undefined;
    if (signal.aborted) return;
    try {
      publisher.publish(bind());
      reporter.accepted();
    } catch (error) {
      reporter.rejected(error);
    }
  }

  function followStores(): void {
    // Changes that arrive together are bound once.
    const schedule = (): void => {
      scheduled ??= setImmediate(reload);
    };
    for (const [{ location }, connection] of connections)
      connection.follow(schedule, (failure) => reporter.error(errorAt(location, failure)));
  }

  async function followFiles(): Promise<void> {
    const read = ({ local }: FileReading): FileReading => readFiles(pinned, random, local);
    for await (const next of settledReadings(reading, read, { pollInterval, settleTime }, signal)) {
      const earlier = connections;
      if (next.local) connections = await connect(next.local.imports, signal, earlier);
      reading = next;
      const closing = without(earlier, connections).map((retired) => retired.close());
      followStores();
      reload();
      await Promise.all(closing);
    }
  }

  try {
    connections = await connect(reading.local?.imports ?? [], signal);
    signal.throwIfAborted();
    publisher = new Publisher(bind(), reporter.error, signal);
    reporter.accepted();
  } catch (error) {
    scope.abort();
    throw error;
  }
  followStores();
  const following = followFiles().catch(reporter.error);

  return Object.freeze({
    get current() {
      return publisher.current;
    },
    get environment() {
      return publisher.snapshot.environment;
    },
    onChange: (listener) => publisher.subscribe(listener as Parameters<Publisher["subscribe"]>[0]),
    async close() {
      scope.abort();
      clearImmediate(scheduled);
      await following;
      await Promise.all([...connections.values()].map((connection) => connection.close()));
    },
  } satisfies LiveConfig<object>);
}
