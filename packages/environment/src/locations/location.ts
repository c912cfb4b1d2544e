import { type ConfigError, maskCredentials } from "@propbind/problems";
import { badOption } from "@propbind/problems/internal";
import type { Warn } from "@propbind/sources/internal";
import { type Control, type Refuse, refuseAt } from "../control/control-keys.ts";

/** One place to load from, such as `optional:file:./config/` or `configtree:/run/secrets/`. */
export interface Location {
  readonly optional: boolean;
  /** `file`, `configtree` or another prefix. Without one, the path starts at the importing file. */
  readonly scheme: string | undefined;
  /** What follows the scheme, without the extension hint. */
  readonly path: string;
  /** The format of a file whose name does not tell it: `settings[.yaml]`. */
  readonly hint: string | undefined;
  /** @internal Set for the `locations` option: the path may have `.*` and `{profile}`, and implies no other file. */
  readonly isPattern?: boolean;
  refuse(code: string, message: string, hint?: string): ConfigError;
}

/** The groups of locations that a control key lists, lowest first. */
export function parseGroups(control: Control<string[]> | undefined): Location[][] | undefined {
  // An empty value counts as unset, so that an empty variable does not switch the search off.
  if (!control?.value.length) return undefined;
  return rejoin(control.value, ",").map((group) => parseLocations(group, control.refuse));
}

/** The groups of locations that the `locations` option lists, lowest first. */
export function parseOption(locations: readonly string[]): Location[][] {
  if (!Array.isArray(locations) || !locations.every((text) => typeof text === "string" && text.trim()))
    throw badOption("locations", "must be a list of paths");
  const refuse = refuseAt("", { resource: "the locations option" }, maskCredentials);
  return locations.map((group) => parseLocations(group, refuse).map((one) => ({ ...one, isPattern: true })));
}

/** Locations joined by `;` form a group, in which a later profile outranks a later location. */
function parseLocations(group: string, refuse: Refuse): Location[] {
  return rejoin(group.split(";"), ";")
    .map((text) => text.trim())
    .filter(Boolean)
    .map((text) => {
      // A scheme needs two letters or more, so that the `C:` of a Windows path is not taken for one.
      const [head = "", optional, scheme] = /^(optional:)?(?:([a-z][a-z\d+*-]+):)?/i.exec(text) ?? [];
      const [tail = "", hint] = /\[(?:extension=)?\.(\w+)\]$/.exec(text) ?? [];
      const path = text.slice(head.length, text.length - tail.length);
      return {
        optional: optional !== undefined,
        scheme: scheme?.toLowerCase(),
        path,
        hint,
        refuse: (code, message, advice) => refuse(code, text, message, advice),
      };
    });
}

/**
 * Undoes a split inside a URL: between the hosts of `etcd://a,b/shop/`, or in a password,
 * whose pieces a report could not tell from paths and so would show.
 */
function rejoin(parts: readonly string[], separator: string): string[] {
  const joined: string[] = [];
  for (const [i, part] of parts.entries()) {
    const last = joined.at(-1) ?? "";
    const isInHosts = separator === "," && /\betcds?:\/\/[^/]*$/i.test(last);
    const isInPassword = /:\/\/[^/@]*:[^/@]*$/.test(last) && /^[^/]*@/.test(parts.slice(i, i + 64).join(""));
    joined.push(isInHosts || isInPassword ? joined.pop() + separator + part : part);
  }
  return joined;
}

/** Refuses a location that cannot be read. An optional one is skipped with a warning. */
export function skipOrRefuse(
  location: Location,
  message: string,
  hint: string,
  onWarning: Warn | undefined,
): undefined {
  const error = location.refuse("invalid-location", message, hint);
  if (!location.optional) throw error;
  for (const problem of error.problems) onWarning?.(problem);
}
