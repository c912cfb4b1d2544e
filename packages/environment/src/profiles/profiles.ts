import { Bindable } from "@propbind/binder";
import { MASK } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import { hasControlKeys, type Refuse, readControl, refuseAt, TEXT_LIST } from "../control/control-keys.ts";
import { type Groups, readGroups } from "./profile-groups.ts";

export interface Profiles {
  /** In order: a later one outranks an earlier one. */
  readonly active: readonly string[];
  /** The active ones, or the default ones if none is active. */
  readonly accepted: readonly string[];
  /** For each accepted profile that was named and is no group, makes an error at the place that named it. */
  readonly named: ReadonlyMap<string, Refuse>;
}

type Sources = readonly PropertySource[];

const LETTER = "[\\p{L}\\p{N}]";
const NAME_RULE = "must start and end with a letter or digit, and hold only those and - _ . + @";

/**
 * Works out the profiles: included ones first, then the active ones, each followed by its group.
 * `sources` apply whatever the profiles are; `withInactive` also has the documents that wait for one.
 */
export function resolveProfiles(
  option: readonly string[] | undefined,
  sources: Sources,
  withInactive: Sources,
  onWarning: Warn,
): Profiles {
  const scope = (): Sources => sources;
  const isStrict = readControl(sources, "profiles.validate", Bindable.boolean, scope)?.value ?? true;

  const named = new Map<string, Refuse>();

  function checked(names: readonly string[], refuse: Refuse): readonly string[] {
    const bad = names.find((name) => name.trim() === "" || (isStrict && !isProfileName(name)));
    for (const name of names) named.set(name, refuse);
    if (bad === undefined) return names;
    const hint = /^@.*@$/.test(bad)
      ? "Maven or Gradle fills such a token in. Name the profile when you start."
      : undefined;
    throw refuse("invalid-profile", bad, `is no profile name: one ${NAME_RULE}`, hint);
  }

  function read(key: string, from: Sources): readonly string[] | undefined {
    const control = readControl(from, key, TEXT_LIST, scope);
    if (!control) return undefined;
    const textIn = (other?: () => Sources): string => String(readControl(from, key, TEXT_LIST, other)?.value);
    const isRandom = textIn().includes("${random.");
    if (!isRandom && textIn(() => withInactive) !== String(control.value)) {
      const message =
        "has a placeholder that a profile-specific document sets, so the profiles would depend on themselves";
      throw control.refuse("inactive-property", String(control.value), message);
    }
    return checked(control.value, control.refuse);
  }

  /** NODE_ENV is set for other programs too, so a value that is no profile name is not fatal. */
  function fromNodeEnv(): readonly string[] {
    const variable = sources.map((source) => source.variable?.("NODE_ENV")).find((one) => one?.value.trim());
    if (!variable) return [];
    const { origin, sensitive } = variable;
    const [profile, value] = [variable.value.trim(), sensitive ? MASK : variable.value];
    if (isProfileName(profile)) return checked([profile], refuseAt("NODE_ENV", origin));
    const message = `is not used as a profile: a name ${NAME_RULE}`;
    onWarning({ code: "invalid-profile", name: "NODE_ENV", value, origin, message });
    return [];
  }

  const groups = sources.some(hasControlKeys) ? readGroups(sources, checked) : () => [];
  const included = sources.flatMap((source) => read("profiles.include", [source]) ?? []);
  const chosen = option
    ? checked(option, refuseAt("", { resource: "the profiles option" }))
    : (read("profiles.active", sources) ?? fromNodeEnv());
  const active = expandGroups([...included, ...chosen], groups);
  const accepted =
    active.length > 0 ? active : expandGroups(read("profiles.default", sources) ?? ["default"], groups);
  for (const profile of accepted) if (groups(profile).length > 0) named.delete(profile);
  return { active, accepted, named };
}

function isProfileName(name: string): boolean {
  if (/^[a-zA-Z\d](?:[\w.+@-]*[a-zA-Z\d])?$/.test(name)) return true;
  if (name.length > 1000) return false;
  // Letters of other scripts count too, but Unicode classes are slow to compile.
  return new RegExp(`^${LETTER}(?:(?:${LETTER}|[_.+@-])*${LETTER})?$`, "u").test(name);
}

/** The profiles, each followed by the members of its group, depth first and without repeats. */
function expandGroups(names: readonly string[], groups: Groups): string[] {
  const profiles = new Set<string>();
  const pending = names.toReversed();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (profiles.has(name)) continue;
    profiles.add(name);
    for (const member of groups(name).toReversed()) pending.push(member);
  }
  return [...profiles];
}
