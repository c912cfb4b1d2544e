import { abortScope } from "../abort-scope.ts";
import { pause } from "../pause.ts";
import type { Documents, Remote } from "../remote.ts";
import { StoreFailure, unavailable } from "../store-failure.ts";
import type { EtcdClient } from "./etcd-client.ts";
import { type EtcdLayout, etcdDocuments } from "./etcd-documents.ts";
import type { Reply } from "./etcd-reply.ts";
import { EtcdSnapshot, type KeyRange } from "./etcd-snapshot.ts";

type Mirror = Pick<Remote, "read" | "follow">;

/** A copy of some keys that a watch keeps current. It checks the watched member every `heartbeat` milliseconds. */
export function etcdMirror(client: EtcdClient, layout: EtcdLayout, heartbeat: number): Mirror {
  const range = rangeOf(layout.prefix);
  /** The snapshot is unset when the range must be read again. */
  let latest: EtcdSnapshot | undefined;
  let documents: Documents;

  async function read(signal: AbortSignal): Promise<EtcdSnapshot> {
    latest = await client.withAnyMember(() => EtcdSnapshot.read(client, range, signal));
    documents = etcdDocuments(latest.values, layout);
    return latest;
  }

  /** Watches until the signal aborts or the watch is lost. The next call goes on from the same revision. */
  async function follow(signal: AbortSignal, update: (documents: Documents) => void): Promise<void> {
    for (;;) {
      const isFresh = !latest;
      const snapshot = latest ?? (await read(signal));
      if (isFresh) update(documents);
      let wasWatching = false;
      const onStep = (): void => {
        wasWatching = true;
        update(documents);
      };
      // A watch that was lost comes back after a pause, or a whole fleet would reconnect at once.
      const mayGoOn = (): boolean => !wasWatching && latest !== undefined;
      try {
        await client.withAnyMember(() => watch(snapshot, signal, onStep), mayGoOn);
      } catch (error) {
        // The missed events may exceed the size limit although the keys that result from them do not.
        if (error instanceof StoreFailure && error.code === "limit") latest = undefined;
        if (latest || isFresh) throw error;
      }
    }
  }

  async function watch(snapshot: EtcdSnapshot, outer: AbortSignal, onStep: () => void): Promise<void> {
    const scope = abortScope(outer);
    let probing: Promise<void> | undefined;
    const onReply = (reply: Reply): void => {
      const { cluster_id, revision = 0 } = reply.header;
      // A cluster that was rebuilt or restored counts its revisions anew.
      const isOtherHistory = cluster_id !== snapshot.cluster || BigInt(revision) < snapshot.revision;
      if (reply.compact_revision || isOtherHistory) {
        latest = undefined;
        throw unavailable("the watched revision is gone");
      }
      const hasChanged = snapshot.apply(reply);
      if (hasChanged) documents = etcdDocuments(snapshot.values, layout);
      if (hasChanged || !probing) onStep();
      probing ??= probe(scope.signal).catch((failure) => scope.abort(failure));
    };
    // Starting one revision later could miss a deletion: compaction drops its event, yet lets a watch start there.
    const create_request = { ...range, start_revision: String(snapshot.revision) };
    try {
      await client.call("watch", { create_request }, scope.signal, onReply);
      throw unavailable("the watch was closed");
    } finally {
      scope.abort();
      await probing;
    }
  }

  /** Checks that the member still answers. One that hangs leaves its watch open, as if nothing had changed. */
  async function probe(signal: AbortSignal): Promise<void> {
    while (await pause(heartbeat, signal))
      await client.call("kv/range", { key: range.key, count_only: true }, signal);
  }

  return { read: (signal) => read(signal).then(() => documents), follow };
}

/** A prefix ends at the next key of its length, and `0` is the byte after `/`. */
function rangeOf(path: string): KeyRange {
  const base64 = (text: string): string => Buffer.from(text).toString("base64");
  return { key: base64(path), ...(path.endsWith("/") && { range_end: base64(`${path.slice(0, -1)}0`) }) };
}
