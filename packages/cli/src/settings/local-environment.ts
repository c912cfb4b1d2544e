import {
  type Environment,
  type EnvironmentOptions,
  findProfiles,
  type Location,
  loadLocalSources,
} from "@propbind/environment";
import { environmentFrom, skipOrRefuse } from "@propbind/environment/internal";
import { emitWarning, type Problem } from "@propbind/problems";
import { type PropertySource, propertySource } from "@propbind/sources";
import type { Call } from "../call/command.ts";

/** What a call says about where an application loads. */
export type Site = Pick<Call, "flags" | "deployment">;

/**
 * The environment on this machine, or in a container. The command contacts no store, so it refuses a remote import or skips it.
 * With `warnsOfIdle`, it warns of each given profile for which the load found no file, document or group.
 */
export function localEnvironment(options: EnvironmentOptions, site: Site, warnsOfIdle: boolean): Environment {
  const { flags, deployment } = site;
  function reserve(location: Location): (() => PropertySource) | undefined {
    const { scheme = "" } = location;
    if (scheme.startsWith("classpath")) return undefined;
    const message = "is not read: the command contacts no store";
    const hint = "Pass --skip-remote to do without it.";
    if (!flags["skip-remote"]) skipOrRefuse(location, message, hint, options.onWarning);
    return () => propertySource(scheme, []);
  }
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
