import type { BindRecord } from "@propbind/binder";
import { requestOf } from "@propbind/config/internal";
import type { Environment } from "@propbind/environment";
import { warnerOf } from "@propbind/environment/internal";
import { notInInput } from "@propbind/manifests/internal";
import { ConfigError, escapeControl, type Origin, type Problem } from "@propbind/problems";
import { renderWarning } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { loadDefinitions } from "../modules/load-definitions.ts";
import { lines } from "../terminal/terminal.ts";
import { idleProfileWarnings, type LocalEnvironment, localEnvironment } from "./local-environment.ts";

/** An environment, and the record of binding the definitions of `--schema` to it, if there are any. */
export interface Loaded {
  readonly environment: Environment;
  readonly record: BindRecord;
  /** Where a manifest has a value that the load knows by its variable. */
  locate(origin: Origin): Origin;
}

/** Loads the definitions once, and makes a function that loads as the application would with any profiles. */
export async function recordLoader({
  flags,
  options,
  cwd,
  deployment,
  terminal,
}: Call): Promise<(profiles?: readonly string[]) => Loaded> {
  const definitions = flags.schema ? await loadDefinitions(flags.schema, cwd) : [];
  const requests = definitions.map(requestOf);
  const locate = deployment?.locate ?? ((origin: Origin): Origin => origin);
  const warned = new Set<string>();
  const print = (warning: Problem): void => {
    const text = `warning: ${renderWarning(deployment?.located(warning) ?? warning)}\n`;
    if (warned.size < warned.add(text).size) terminal.err(text);
  };
  const onWarning = warnerOf({ ...options, onWarning: print });

  function search(profiles: readonly string[] | undefined): LocalEnvironment {
    try {
      return localEnvironment({ ...options, profiles, onWarning }, flags, deployment);
    } catch (error) {
      throw deployment && error instanceof ConfigError
        ? new ConfigError(error.problems.map(deployment.located))
        : error;
    }
  }

  return (profiles = options.profiles) => {
    const environment = search(profiles);
    idleProfileWarnings(environment, { ...options, profiles }).forEach(onWarning);
    const records: BindRecord[] = [];
    try {
      environment.binder.bindAll(requests, {
        ...options,
        onWarning: () => {},
        onRecord: (one) => records.push(one),
      });
    } catch (error) {
      // Whether the values are valid is the business of `check`.
      if (!(error instanceof ConfigError) || records.length === 0) throw error;
    }
    if (deployment) {
      const { problems, warnings } = deployment.container;
      [...problems, ...warnings].forEach(onWarning);
      terminal.err(lines(notInInput(deployment).map((one) => escapeControl(`not checked: ${one}`))));
    }
    return { environment, record: records[0] as BindRecord, locate };
  };
}
