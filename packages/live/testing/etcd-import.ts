import { loadConfigAsync } from "../src/index.ts";
import { app, isolated } from "./watched.ts";

/** The variables that import `/shop/` from these hosts, with short pauses between tries. */
export const importOf = (...hosts: readonly { readonly host: string }[]): Record<string, string> => ({
  PROPBIND_CONFIG_IMPORT: `etcd://${hosts.map(({ host }) => host).join()}/shop/`,
  PROPBIND_CONFIG_ETCD_RETRY_MAX_ATTEMPTS: "30",
  PROPBIND_CONFIG_ETCD_RETRY_INITIAL_INTERVAL: "20ms",
  PROPBIND_CONFIG_ETCD_RETRY_MAX_INTERVAL: "200ms",
});

export const loadApp = async (env: Record<string, string>) =>
  (await loadConfigAsync({ app }, isolated({}, env))).app;
