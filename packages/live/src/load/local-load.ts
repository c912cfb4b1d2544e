import { type LocalSources, type Location, loadLocalSources } from "@propbind/environment";
import { ProblemLog } from "@propbind/environment/internal";
import type { ConfigError } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import { type PropertySource, propertySource } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import type { AsyncLoadOptions } from "../load-config-async.ts";
import { configServerRemote } from "../stores/config-server/config-server-remote.ts";
import { customRemote } from "../stores/custom-remote.ts";
import { etcdRemote } from "../stores/etcd/etcd-remote.ts";
import type { Remote, RemoteImport, StoreContext } from "../stores/remote.ts";
import type { PathLog } from "./path-log.ts";

type Opener = (context: StoreContext) => Remote | undefined;

const BUILT_IN = new Map<string, Opener>([
  ["etcd", etcdRemote],
  ["etcds", etcdRemote],
  ["configserver", configServerRemote],
]);

/** The local files, variables and arguments at one moment. A change in a store binds them again, and rereads no file. */
export interface LocalLoad extends LocalSources {
  readonly imports: readonly RemoteImport[];
  readonly slots: ReadonlySet<PropertySource>;
  readonly random: PropertySource;
  /** The paths that `readSecretFile` has been asked for. */
  secretFiles(): string[];
}

/** Reads the files, and works out which stores they name. It contacts none. */
export function loadLocal(
  options: AsyncLoadOptions,
  random: PropertySource,
  onWarning: Warn,
  paths?: PathLog,
): LocalLoad {
  const named = new Map<string, Omit<RemoteImport, "remote"> & { open: Opener }>();

  function reserve(location: Location): ((profile: string | undefined) => PropertySource) | undefined {
    const { scheme = "", path, hint, optional } = location;
    const store = options.stores?.findLast((one) => one.scheme === scheme);
    const open: Opener | undefined = store ? (context) => customRemote(store, context) : BUILT_IN.get(scheme);
    if (!open) return undefined;
    const key = JSON.stringify([scheme, path, hint]);
    const entry = named.get(key) ?? { location, open, slots: new Map() };
    // A location that is named twice is optional only if both say so.
    named.set(key, !optional && entry.location.optional ? { ...entry, location } : entry);
    return (profile) => entry.slots.set(profile, propertySource(scheme, [])).get(profile);
  }

  const local = loadLocalSources({ ...options, onWarning }, { reserve, random, onPath: paths?.note });
  const secrets = new Map<string, string | ConfigError>();
  function readSecretFile(path: string): string {
    const secret = secrets.get(path) ?? attempt(() => local.readSecretFile(path));
    secrets.set(path, secret);
    if (typeof secret !== "string") throw secret;
    return secret;
  }

  // Stores get no .env loader: a key `app.env` is a setting, and `NAME_FILE` would let a store name local files.
  const loaders = new Map([...local.loaders].filter(([extension]) => extension !== "env"));
  const context = {
    profiles: local.acceptedProfiles,
    sources: [...local.sources, random],
    // An etcd key that ends in `.jsonc` has always been a single value, and stays one.
    formats: new Set(
      [...loaders.keys()].filter((name) => name !== "jsonc" || loaders.get(name) !== loaders.get("json")),
    ),
    blankIsUnset: options.blankIsUnset,
    readFile: readSecretFile,
    onWarning,
  };
  const log = new ProblemLog(onWarning);
  const imports = [...named.values()].flatMap(({ location, open, slots }): RemoteImport[] => {
    const refuse: StoreContext["refuse"] = (message, hint) =>
      location.refuse("invalid-location", message, hint);
    const remote = log.attempt(() => open({ ...context, location, refuse }));
    return remote ? [{ location, remote, slots }] : [];
  });
  log.check(local.activeProfiles);
  const slots = new Set([...named.values()].flatMap((entry) => [...entry.slots.values()]));
  const secretFiles = (): string[] => [...secrets.keys()];
  return { ...local, loaders, imports, slots, random, readSecretFile, secretFiles };
}
