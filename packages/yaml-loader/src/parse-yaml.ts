import type { Problem } from "@propbind/problems";
import { decodeText, type Loader, type Property } from "@propbind/sources";
import { readYaml } from "./read-yaml.ts";
import { scanYaml } from "./scan-yaml.ts";
import { withLineFeeds } from "./with-line-feeds.ts";

/**
 * Reads YAML as flat properties: one array for each document that has any. Scalars keep their
 * written text, and aliases and merge keys are expanded.
 * @example parseYaml("mail:\n  port: 587", "application.yml")
 */
export function parseYaml(
  content: string | Uint8Array,
  resource: string,
  onWarning?: (warning: Problem) => void,
): Property[][] {
  const text = withLineFeeds(decodeText(content, resource));
  return scanYaml(text, resource) ?? readYaml(text, resource, onWarning);
}

/** The loader of `.yml` and `.yaml` files. */
export const yamlLoader: Loader = { extensions: ["yml", "yaml"], load: parseYaml };
