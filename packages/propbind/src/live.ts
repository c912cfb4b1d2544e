export {
  type AsyncLoadOptions,
  type ConfigChange,
  type ConfigStore,
  type LiveConfig,
  loadConfigAsync,
  type StoreDocument,
  type StoreRequest,
  type WatchOptions,
  watchConfig,
} from "@propbind/live";
