import type { Bindable } from "@propbind/binder";
import { lettersOf } from "@propbind/names/internal";
import type { PropertySource } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { bindControl } from "../control/bind-control.ts";
import { hasControlKeys, NAMESPACES, type Refuse, TEXT_LIST } from "../control/control-keys.ts";

/** Gives the members of the group that a profile names. */
export type Groups = (profile: string) => readonly string[];

type Check = (names: readonly string[], refuse: Refuse) => readonly string[];

export const GROUPS: Bindable<Record<string, string[]>> = { kind: "map", value: TEXT_LIST };

/** Reads the profile groups. A group is taken whole from the highest source, and checked only if it is used. */
export function readGroups(sources: readonly PropertySource[], check: Check): Groups {
  const tables = sources.filter(hasControlKeys).flatMap((source) =>
    NAMESPACES.flatMap((namespace) => {
      const control = bindControl(source, `${namespace}.profiles.group`, GROUPS, () => sources);
      if (!control) return [];
      // A variable spells the group `local-dev` as `LOCAL_DEV`.
      const keyOf = isVariable({ source }) ? lettersOf : String;
      const members = new Map(Object.entries(control.value).map(([name, list]) => [keyOf(name), list]));
      return { members, keyOf, control };
    }),
  );
  return (profile) => {
    for (const { members, keyOf, control } of tables) {
      const list = members.get(keyOf(profile));
      if (list) return check(list, control.refuse);
    }
    return [];
  };
}
