export type { ConfigChange } from "./changes/config-change.ts";
export { type AsyncLoadOptions, loadConfigAsync } from "./load-config-async.ts";
export type { ConfigStore, StoreDocument, StoreRequest } from "./stores/config-store.ts";
export { type LiveConfig, type WatchOptions, watchConfig } from "./watch-config.ts";
