import type { BindRecord } from "@propbind/binder";
import { requestOf } from "@propbind/config/internal";
import type { Environment } from "@propbind/environment";
import { warnerOf } from "@propbind/environment/internal";
import { ConfigError, type Problem } from "@propbind/problems";
import { renderWarning } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { loadDefinitions } from "../modules/load-definitions.ts";
import { idleProfileWarnings, localEnvironment } from "./local-environment.ts";

/** An environment, and the record of binding the definitions of `--schema` to it, if there are any. */
export interface Loaded {
  readonly environment: Environment;
  readonly record: BindRecord;
}

/** Loads the definitions once, and makes a function that loads as the application would with any profiles. */
export async function recordLoader({
  flags,
  options,
  cwd,
  terminal,
}: Call): Promise<(profiles?: readonly string[]) => Loaded> {
  const definitions = flags.schema ? await loadDefinitions(flags.schema, cwd) : [];
  const requests = definitions.map(requestOf);
  const warned = new Set<string>();
  const print = (warning: Problem): void => {
    const text = `warning: ${renderWarning(warning)}\n`;
    if (warned.size < warned.add(text).size) terminal.err(text);
  };
  const onWarning = warnerOf({ ...options, onWarning: print });

  return (profiles = options.profiles) => {
    const environment = localEnvironment({ ...options, profiles, onWarning }, flags);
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
    return { environment, record: records[0] as BindRecord };
  };
}
