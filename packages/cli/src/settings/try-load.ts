import type { BindRecord } from "@propbind/binder";
import { type LoadOptions, loadConfig } from "@propbind/config";
import type { Deployment } from "@propbind/manifests/internal";
import { ConfigError, type Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { Flags } from "../call/flags.ts";
import { idleProfileWarnings, type LocalEnvironment, localEnvironment } from "./local-environment.ts";

/** How far a load has come, and what it has found. */
export interface TriedLoad {
  environment?: LocalEnvironment;
  record?: BindRecord;
  config?: object;
  problems: readonly Problem[];
  readonly warnings: Problem[];
}

/** Loads as the application would, and keeps what goes wrong. */
export function tryLoad(
  definitions: object,
  own: LoadOptions,
  flags: Flags,
  deployment?: Deployment,
): TriedLoad {
  const tried: TriedLoad = { problems: [], warnings: [] };
  const options = {
    ...own,
    onWarning: (warning: Problem) => void tried.warnings.push(warning),
    onRecord: (record: BindRecord) => Object.assign(tried, { record }),
  };
  const outcome = attempt(() => {
    tried.environment = localEnvironment(options, flags, deployment);
    if (flags.profile) tried.warnings.push(...idleProfileWarnings(tried.environment, own));
    tried.config = loadConfig(definitions, { ...options, environment: tried.environment });
  });
  return { ...tried, problems: outcome instanceof ConfigError ? outcome.problems : [] };
}
