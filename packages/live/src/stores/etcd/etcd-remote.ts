import type { Documents, Remote, StoreContext } from "../remote.ts";
import { decode, ENCODING_HINT, splitUrl } from "../split-url.ts";
import { INTERVAL, storeSettings } from "../store-settings.ts";
import { EtcdClient } from "./etcd-client.ts";
import { etcdDocuments, extensionOf } from "./etcd-documents.ts";
import { EtcdMirror } from "./etcd-mirror.ts";
import type { EtcdSnapshot, KeyRange } from "./etcd-snapshot.ts";

/** `etcd://a:2379,b:2379/shop/`, or `etcds://` for TLS. Undefined if it is switched off. */
export function etcdRemote(context: StoreContext): Remote | undefined {
  const { location, formats, refuse } = context;
  const { scheme, hint } = location;
  const url = splitUrl(scheme === "etcds" ? "https" : "http", location.path, 2379);

  if (!url) throw refuse("must have the form etcd://host:2379/prefix/", ENCODING_HINT);
  const prefix = decode(url.path);
  const isPrefix = prefix.endsWith("/");
  if (isPrefix ? hint !== undefined : !formats.has(hint?.toLowerCase() ?? extensionOf(prefix)))
    throw refuse(`must end with /, or name one key in a known format: ${[...formats].join(", ")}`);

  const { own, ...stated } = storeSettings(context, url.query, ["propbind.config.etcd"], {
    heartbeat: INTERVAL,
  });
  if (!stated.enabled) return undefined;
  if (scheme === "etcd" && Object.keys(stated.tls).length > 0)
    throw refuse("has TLS settings, but would be read without TLS", "Start it with etcds://.");
  const settings = {
    ...stated,
    username: stated.username ?? url.username,
    password: stated.password ?? url.password,
  };
  const heartbeat = own.heartbeat?.toMillis() ?? 30_000;
  const mirror = new EtcdMirror(new EtcdClient(url.origins, settings), rangeOf(prefix), heartbeat);
  const layout = { address: url.origins[0].replace(/^\w+/, String(scheme)), prefix, hint, formats };

  let last: { snapshot: EtcdSnapshot; revision: bigint; documents: Documents } | undefined;
  function documentsOf(snapshot: EtcdSnapshot): Documents {
    const { revision, values } = snapshot;
    if (last?.snapshot !== snapshot || last.revision !== revision)
      last = { snapshot, revision, documents: etcdDocuments(values, layout) };
    return last.documents;
  }

  return {
    identity: JSON.stringify([url.origins, prefix, hint, settings, heartbeat]),
    retry: settings.retry,
    read: async (signal) => documentsOf(await mirror.read(signal)),
    follow: (signal, update) => mirror.follow(signal, (snapshot) => update(documentsOf(snapshot))),
  };
}

/** A prefix ends at the next key of its length, and `0` is the byte after `/`. */
function rangeOf(path: string): KeyRange {
  const base64 = (text: string): string => Buffer.from(text).toString("base64");
  return { key: base64(path), ...(path.endsWith("/") && { range_end: base64(`${path.slice(0, -1)}0`) }) };
}
