import type { BindRecord } from "@propbind/binder";
import { type LoadOptions, loadConfig } from "@propbind/config";
import type { Environment } from "@propbind/environment";
import { ConfigError, type Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import { localEnvironment, type Site } from "./local-environment.ts";

/** How far a load has come, and what it has found. */
export interface TriedLoad {
  environment?: Environment;
  record?: BindRecord;
  config?: object;
  problems: readonly Problem[];
  readonly warnings: Problem[];
}

/** Loads as the application would, and keeps what goes wrong. */
export function tryLoad(definitions: object, own: LoadOptions, site: Site): TriedLoad {
  const tried: TriedLoad = { problems: [], warnings: [] };
  const options = {
    ...own,
    onWarning: (warning: Problem) => void tried.warnings.push(warning),
    onRecord: (record: BindRecord) => Object.assign(tried, { record }),
  };
  const outcome = attempt(() => {
    tried.environment = localEnvironment(options, site, site.flags.profile !== undefined);
    tried.config = loadConfig(definitions, { ...options, environment: tried.environment });
  });
  return { ...tried, problems: outcome instanceof ConfigError ? outcome.problems : [] };
}
