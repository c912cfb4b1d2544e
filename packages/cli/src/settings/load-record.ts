import type { BindRecord } from "@propbind/binder";
import { requestOf } from "@propbind/config/internal";
import type { Environment } from "@propbind/environment";
import { warnerOf } from "@propbind/environment/internal";
import { notInInput } from "@propbind/manifests/internal";
import { ConfigError, escapeControl, type Problem } from "@propbind/problems";
import { attempt, renderWarning } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { loadDefinitions } from "../modules/load-definitions.ts";
import { lines } from "../terminal/terminal.ts";
import { localEnvironment } from "./local-environment.ts";

/** An environment, and the record of binding the definitions of `--schema` to it, if there are any. */
interface Loaded {
  readonly environment: Environment;
  readonly record: BindRecord;
}

/** Loads the definitions once, and makes a function that loads as the application would with any profiles. */
export async function recordLoader(call: Call): Promise<(profiles?: readonly string[]) => Loaded> {
  const { flags, options, cwd, deployment, terminal } = call;
  const definitions = flags.schema ? await loadDefinitions(flags.schema, cwd) : [];
  const requests = definitions.map(requestOf);
  const warned = new Set<string>();
  const print = (warning: Problem): void => {
    const text = `warning: ${renderWarning(deployment?.located(warning) ?? warning)}\n`;
    if (warned.size < warned.add(text).size) terminal.err(text);
  };
  const onWarning = warnerOf({ ...options, onWarning: print });

  return (profiles = options.profiles) => {
    const environment = attempt(() => localEnvironment({ ...options, profiles, onWarning }, call, true));
    if (environment instanceof ConfigError)
      throw deployment ? new ConfigError(environment.problems.map(deployment.located)) : environment;
    const records: BindRecord[] = [];
    const extras = { ...options, onWarning: () => {}, onRecord: (one: BindRecord) => records.push(one) };
    // Whether the values are valid is the business of `check`.
    const outcome = attempt(() => environment.binder.bindAll(requests, extras));
    if (!records[0]) throw outcome;
    if (deployment) {
      const { problems, warnings } = deployment.container;
      [...problems, ...warnings].forEach(onWarning);
      terminal.err(lines(notInInput(deployment).map((one) => escapeControl(`not checked: ${one}`))));
    }
    return { environment, record: records[0] };
  };
}
