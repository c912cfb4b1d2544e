import { ConfigError, type Problem } from "@propbind/problems";
import { type Loader, type Property, parseText } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import { FALSE_INDENT, syntaxProblem } from "./refusals.ts";
import { scanYaml } from "./scanner/scan-yaml.ts";
import { readYaml } from "./yaml/read-yaml.ts";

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
  return parseText({ parse }, content, resource, onWarning);
}

function parse(text: string, resource: string, onWarning: Warn): Property[][] {
  const documents = scanYaml(text, resource) ?? readYaml(text, resource, onWarning);
  if (text.includes("\u00a0") || text.includes("\u3000")) refuseFalseIndent(documents);
  return documents;
}

/** To YAML, a no-break space before a key is part of that key, so the key lands in the wrong section. */
function refuseFalseIndent(documents: readonly Property[][]): void {
  const strayed = documents.flat().find(({ key }) => /(?:^|\.)[\u00a0\u3000]/.test(key));
  if (strayed) throw new ConfigError([syntaxProblem(FALSE_INDENT, strayed.origin)]);
}

/** The loader of `.yml` and `.yaml` files. */
export const yamlLoader: Loader = { extensions: ["yml", "yaml"], load: parseYaml };
