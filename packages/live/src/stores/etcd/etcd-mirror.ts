import { LIMITS } from "@propbind/problems";
import { type Documents, malformedReply, type Remote, StoreFailure, unavailable } from "../remote.ts";
import { abortScope, pause } from "../waiting.ts";
import type { EtcdClient } from "./etcd-client.ts";
import { type EtcdLayout, etcdDocuments } from "./etcd-documents.ts";
import type { Reply } from "./etcd-reply.ts";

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

const PAGE_KEYS = 1000;

/** A prefix, or one key if it has no end. In base64. */
interface KeyRange {
  readonly key: string;
  readonly range_end?: string;
}

/** The keys of a range at one revision. */
class EtcdSnapshot {
  /** Values by their key in base64. */
  readonly values = new Map<string, Buffer>();
  revision: bigint;
  readonly cluster: string | undefined;
  #bytes = 0;

  constructor({ header }: Reply) {
    this.revision = BigInt(header.revision ?? 0);
    this.cluster = header.cluster_id;
  }

  /** Reads a range. The first page fixes the revision of the others. */
  static async read(client: EtcdClient, range: KeyRange, signal: AbortSignal): Promise<EtcdSnapshot> {
    let page = await client.call("kv/range", { ...range, limit: PAGE_KEYS }, signal);
    const snapshot = new EtcdSnapshot(page);
    const revision = String(snapshot.revision);
    for (;;) {
      const known = snapshot.values.size;
      for (const { key, value = "" } of page.kvs ?? []) snapshot.#set(key, value);
      snapshot.#checkSize();
      if (!page.more) return snapshot;
      const last = page.kvs?.at(-1);
      if (!last || snapshot.values.size === known) throw malformedReply();
      const key = Buffer.concat([Buffer.from(last.key, "base64"), Buffer.of(0)]).toString("base64");
      page = await client.call("kv/range", { ...range, key, limit: PAGE_KEYS, revision }, signal);
    }
  }

  /** Applies the events that are new, and tells if there were any. etcd never splits a revision over replies. */
  apply({ events = [] }: Reply): boolean {
    const before = this.revision;
    for (const { type, kv } of events) {
      const revision = BigInt(kv.mod_revision ?? 0);
      if (revision <= before) continue;
      this.#set(kv.key, type === "DELETE" ? undefined : (kv.value ?? ""));
      // The header's revision is not used, because it is ahead of the events while a watch catches up.
      this.revision = revision;
    }
    this.#checkSize();
    return this.revision !== before;
  }

  /** Without a value, it deletes the key. */
  #set(key: string, value: string | undefined): void {
    const sizeOf = (bytes?: Buffer): number => (bytes ? Buffer.byteLength(key, "base64") + bytes.length : 0);
    this.#bytes -= sizeOf(this.values.get(key));
    if (value === undefined) this.values.delete(key);
    else this.#bytes += sizeOf(this.values.set(key, Buffer.from(value, "base64")).get(key));
  }

  #checkSize(): void {
    if (this.#bytes <= LIMITS.fileBytes && this.values.size <= LIMITS.properties) return;
    const message = `holds more than the limit of ${LIMITS.fileBytes} bytes or ${LIMITS.properties} keys`;
    throw new StoreFailure("limit", message);
  }
}
