import { writtenName } from "@propbind/names/internal";
import { groupBy } from "../settings/group-by.ts";
import type { Setting } from "../settings/settings.ts";

/** Settings as YAML and JSON nest them. */
export type Tree = Setting | readonly Tree[] | ReadonlyMap<string, Tree>;

export const treeOf = (settings: readonly Setting[]): Tree => new Map(entriesOf(settings, 0));

/** The entries for the elements that settings have at `depth`. Each key spells a name from `start` on. */
function entriesOf(settings: readonly Setting[], depth: number, start = depth): [string, Tree][] {
  const below = settings.filter(({ elements }) => elements.length > depth);
  const groups = groupBy(below, ({ elements }) => writtenName(elements.slice(depth, depth + 1)));
  return [...groups.values()].flatMap((group): [string, Tree][] => {
    const name = group[0].elements.slice(start, depth + 1);
    // The loaders put no dot before a bracket, not even one that is never closed and so is text.
    const key = (!name[0]?.indexed && name[0]?.text.startsWith("[") ? "." : "") + writtenName(name);
    const own = group.findLast(({ elements }) => elements.length === depth + 1);
    // A name can have a value and keys below it, as loggers do. Those keys then stand beside it, with dots.
    if (own) return [[key, own], ...entriesOf(group, depth + 1, start)];
    const members = entriesOf(group, depth + 1);
    const isArray = members.every(([index], i) => index === `[${i}]`);
    return [[key, isArray ? members.map(([, item]) => item) : new Map(members)]];
  });
}

export const isSetting = (tree: Tree): tree is Setting => "elements" in tree;
