import { type ConfigChange, changesIn, type Snapshot } from "../changes/config-change.ts";
import { guarded } from "./reporter.ts";

type Config = Snapshot["config"];
type Listener = (next: Config, changes: readonly ConfigChange[]) => unknown;

/** Holds the current configuration, and tells listeners when a snapshot differs from it. */
export class Publisher {
  current: Config;
  /** Each listener is wrapped, so that one function can have two subscriptions that end separately. */
  readonly #subscriptions = new Set<{ readonly listener: Listener }>();

  constructor(
    public snapshot: Snapshot,
    private readonly onThrow: (error: unknown) => void,
    private readonly signal: AbortSignal,
  ) {
    this.current = snapshot.config;
  }

  subscribe(listener: Listener): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  publish(next: Snapshot): void {
    const byName = new Map<string, ConfigChange>();
    const members = Object.entries(next.config).map(([key, value]) => {
      const changes = changesIn(key, this.snapshot, next);
      // Definitions may share a name.
      for (const change of changes) byName.set(change.name, change);
      return [key, changes.length > 0 ? value : this.current[key]];
    });
    this.snapshot = next;
    if (byName.size === 0) return;
    const config: Config = Object.fromEntries(members);
    if (Object.isFrozen(next.config)) Object.freeze(config);
    const changes = Object.freeze([...byName.values()]);
    this.current = config;
    for (const subscription of [...this.#subscriptions]) {
      // An earlier listener may have ended this subscription, or the whole watch.
      if (this.signal.aborted || !this.#subscriptions.has(subscription)) continue;
      guarded(() => subscription.listener(config, changes), this.onThrow);
    }
  }
}
