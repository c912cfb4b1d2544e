import type { BindRecord } from "@propbind/binder";
import { type LoadOptions, loadConfig } from "@propbind/config";
import { requestOf } from "@propbind/config/internal";
import {
  type Environment,
  type EnvironmentOptions,
  findProfiles,
  type Location,
  loadLocalSources,
} from "@propbind/environment";
import { environmentFrom, skipOrRefuse, warnerOf } from "@propbind/environment/internal";
import { notInInput } from "@propbind/manifests/internal";
import { ConfigError, emitWarning, escapeControl, type Problem } from "@propbind/problems";
import { attempt, renderWarning } from "@propbind/problems/internal";
import { type PropertySource, propertySource } from "@propbind/sources";
import type { Call } from "../call/command.ts";
import { loadDefinitions } from "../call/load-definitions.ts";
import { lines } from "../terminal/terminal.ts";

/** What a call says about where an application loads. */
type Site = Pick<Call, "flags" | "deployment">;

/**
 * The environment on this machine, or in a container. The command contacts no store, so it refuses a remote import or skips it.
 * With `warnsOfIdle`, it warns of each given profile for which the load found no file, document or group.
 */
function localEnvironment(options: EnvironmentOptions, site: Site, warnsOfIdle: boolean): Environment {
  const { flags, deployment } = site;
  const reserve = withoutStores((location) => {
    const message = "is not read: the command contacts no store";
    const hint = "Pass --skip-remote to do without it.";
    if (!flags["skip-remote"]) skipOrRefuse(location, message, hint, options.onWarning);
  });
  const { profiles = [], onWarning = emitWarning } = options;
  // The profiles that the command is given have a warning of their own, from `idleProfileWarnings`.
  const onSearchWarning = (warning: Problem): void => {
    if (warning.code !== "unknown-profile" || !profiles.includes(warning.value ?? "")) onWarning(warning);
  };
  const local = loadLocalSources(
    { ...options, onWarning: onSearchWarning },
    { reserve, fileSystem: deployment?.files.system },
  );
  const environment = environmentFrom(deployment?.marked(local) ?? local, options);
  const idle = (local.idleProfiles?.() ?? []).filter((one) => profiles.includes(one));
  if (warnsOfIdle && idle.length > 0) idleProfileWarnings(idle, findProfiles(options)).forEach(onWarning);
  return environment;
}

/** Makes the hook with which a search takes each store for empty, and tells of it. No store can read `classpath:`. */
export const withoutStores =
  (onStore: (location: Location) => void) =>
  (location: Location): (() => PropertySource) | undefined => {
    const { scheme = "" } = location;
    if (scheme.startsWith("classpath")) return undefined;
    onStore(location);
    return () => propertySource(scheme, []);
  };

/** A warning for each idle profile that has no file or document on any platform either. Most often it is a typo. */
function idleProfileWarnings(idle: readonly string[], known: readonly string[]): Problem[] {
  return idle
    .filter((profile) => profile !== "default" && !known.includes(profile))
    .map((profile) => ({
      code: "unknown-profile",
      name: "",
      message: `the profile ${profile} has no file or document`,
      ...(known.length > 0 && { hint: `These have: ${known.join(", ")}.` }),
    }));
}

/** How far a load has come, and what it has found. */
interface TriedLoad {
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

/** An environment, and the record of binding the definitions of `--schema` to it, if there are any. */
interface Loaded {
  readonly environment: Environment;
  readonly record: BindRecord;
}

/** Whether a call cannot know which variables bind. */
export const lacksSchema = ({ options, flags }: Call): boolean =>
  options.variables === "named" && !flags.schema;

const NO_SCHEMA =
  'warning: variables are left out, since with variables: "named" only the schema says which ones bind. Add --schema\n';

/** Loads the definitions once, and makes a function that loads as the application would with any profiles. */
export async function recordLoader(call: Call): Promise<(profiles?: readonly string[]) => Loaded> {
  const { flags, options, deployment, terminal } = call;
  const definitions = flags.schema ? await loadDefinitions(flags.schema, call) : [];
  if (lacksSchema(call)) terminal.err(NO_SCHEMA);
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
