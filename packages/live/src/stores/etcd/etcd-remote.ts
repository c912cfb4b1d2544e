import type { Remote, StoreContext } from "../remote.ts";
import { decode, ENCODING_HINT, splitUrl } from "../split-url.ts";
import { INTERVAL, storeSettings } from "../store-settings.ts";
import { EtcdClient } from "./etcd-client.ts";
import { extensionOf } from "./etcd-documents.ts";
import { etcdMirror } from "./etcd-mirror.ts";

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

  const stated = storeSettings(context, url.query, ["propbind.config.etcd"], { heartbeat: INTERVAL });
  if (!stated) return undefined;
  if (scheme === "etcd" && Object.keys(stated.tls).length > 0)
    throw refuse("has TLS settings, but would be read without TLS", "Start it with etcds://.");
  const { own, username = url.username, password = url.password, ...common } = stated;
  const { heartbeat = 30_000 } = own;
  const settings = { ...common, username, password };
  const layout = { address: url.origins[0].replace(/^\w+/, String(scheme)), prefix, hint, formats };
  return {
    identity: JSON.stringify([url.origins, prefix, hint, settings, heartbeat]),
    retry: settings.retry,
    ...etcdMirror(new EtcdClient(url.origins, settings), layout, heartbeat),
  };
}
