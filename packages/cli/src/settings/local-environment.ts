import {
  type Environment,
  type EnvironmentOptions,
  findProfiles,
  type Location,
  loadLocalSources,
} from "@propbind/environment";
import { environmentFrom, skipOrRefuse } from "@propbind/environment/internal";
import type { Deployment } from "@propbind/manifests/internal";
import { emitWarning, type Problem } from "@propbind/problems";
import { type PropertySource, propertySource } from "@propbind/sources";
import type { Flags } from "../call/flags.ts";

export interface LocalEnvironment extends Environment {
  /** The profiles that the command was given, and for which the load found no file, document or group. */
  readonly idleProfiles: readonly string[];
}

/** The environment on this machine, or in a container. The command contacts no store, so it refuses a remote import or skips it. */
export function localEnvironment(
  options: EnvironmentOptions,
  flags: Flags,
  deployment?: Deployment,
): LocalEnvironment {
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
  const idleProfiles = (local.idleProfiles?.() ?? []).filter((one) => profiles.includes(one));
  return { ...environment, idleProfiles };
}

/** A warning for each idle profile that has no file or document on any platform either. Most often it is a typo. */
export function idleProfileWarnings(
  { idleProfiles }: LocalEnvironment,
  options: EnvironmentOptions,
): Problem[] {
  const known = idleProfiles.length > 0 ? findProfiles(options) : [];
  return idleProfiles
    .filter((profile) => profile !== "default" && !known.includes(profile))
    .map((profile) => ({
      code: "unknown-profile",
      name: "",
      message: `the profile ${profile} has no file or document`,
      ...(known.length > 0 && { hint: `These have: ${known.join(", ")}.` }),
    }));
}
