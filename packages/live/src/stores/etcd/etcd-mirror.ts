import { abortScope } from "../abort-scope.ts";
import { pause } from "../pause.ts";
import { StoreFailure, unavailable } from "../store-failure.ts";
import type { EtcdClient } from "./etcd-client.ts";
import type { Reply } from "./etcd-reply.ts";
import { EtcdSnapshot, type KeyRange } from "./etcd-snapshot.ts";

/** A copy of a range of keys that a watch keeps current. */
export class EtcdMirror {
  /** The snapshot is unset when the range must be read again. */
  #snapshot: EtcdSnapshot | undefined;

  constructor(
    private readonly client: EtcdClient,
    private readonly range: KeyRange,
    /** Milliseconds between checks that the watched member still answers. */
    private readonly heartbeat: number,
  ) {}

  async read(signal: AbortSignal): Promise<EtcdSnapshot> {
    this.#snapshot = await this.client.withAnyMember(() =>
      EtcdSnapshot.read(this.client, this.range, signal),
    );
    return this.#snapshot;
  }

  /** Watches until the signal aborts or the watch is lost. The next call goes on from the same revision. */
  async follow(signal: AbortSignal, onSnapshot: (snapshot: EtcdSnapshot) => void): Promise<void> {
    for (;;) {
      const isFresh = !this.#snapshot;
      const snapshot = this.#snapshot ?? (await this.read(signal));
      if (isFresh) onSnapshot(snapshot);
      let wasWatching = false;
      const watch = (): Promise<void> =>
        this.#watch(snapshot, signal, () => {
          wasWatching = true;
          onSnapshot(snapshot);
        });
      try {
        // A watch that was lost comes back after a pause, or a whole fleet would reconnect at once.
        await this.client.withAnyMember(watch, () => !wasWatching && this.#snapshot !== undefined);
      } catch (error) {
        // The missed events may exceed the size limit although the keys that result from them do not.
        if (error instanceof StoreFailure && error.code === "limit") this.#snapshot = undefined;
        if (this.#snapshot || isFresh) throw error;
      }
    }
  }

  async #watch(snapshot: EtcdSnapshot, outer: AbortSignal, onStep: () => void): Promise<void> {
    const scope = abortScope(outer);
    let probing: Promise<void> | undefined;
    const onReply = (reply: Reply): void => {
      const { cluster_id, revision = 0 } = reply.header;
      // A cluster that was rebuilt or restored counts its revisions anew.
      const isOtherHistory = cluster_id !== snapshot.cluster || BigInt(revision) < snapshot.revision;
      if (reply.compact_revision || isOtherHistory) {
        this.#snapshot = undefined;
        throw unavailable("the watched revision is gone");
      }
      if (snapshot.apply(reply) || !probing) onStep();
      probing ??= this.#probe(scope.signal).catch((failure) => scope.abort(failure));
    };
    // Starting one revision later could miss a deletion: compaction drops its event, yet lets a watch start there.
    const create_request = { ...this.range, start_revision: String(snapshot.revision) };
    try {
      await this.client.call("watch", { create_request }, scope.signal, onReply);
      throw unavailable("the watch was closed");
    } finally {
      scope.abort();
      await probing;
    }
  }

  /** Checks that the member still answers. One that hangs leaves its watch open, as if nothing had changed. */
  async #probe(signal: AbortSignal): Promise<void> {
    while (await pause(this.heartbeat, signal))
      await this.client.call("kv/range", { key: this.range.key, count_only: true }, signal);
  }
}
