import { editsBetween } from "@propbind/names/internal";

/** Words that people write for one another. */
const SYNONYMS = [
  ["prod", "prd", "production"],
  ["dev", "develop", "development"],
  ["stage", "stg", "staging"],
  ["test", "testing"],
];

/** The words of a profile or a file name, in lower case. */
export const wordsOf = (name: string): string[] => name.toLowerCase().match(/[^-_. ]+/g) ?? [];

/**
 * Whether two names differ only in case, in separators, or by a slip in one word.
 * Comparing word by word keeps `prod-eu` apart from `prod-us`.
 */
export function isNearMiss(one: readonly string[], other: readonly string[]): boolean {
  if (one.length !== other.length) return false;
  const differing = one.flatMap((word, i) => (word === other[i] ? [] : [[word, other[i] ?? ""] as const]));
  return differing.length <= 1 && differing.every(([a, b]) => isSlip(a, b));
}

/** Whether one of two different words is a likely slip for the other. */
export function isSlip(a: string, b: string): boolean {
  // Another first letter or another number makes another word: `test` and `rest`, `node1` and `node2`.
  if (a[0] !== b[0] || a.replace(/\D/g, "") !== b.replace(/\D/g, "")) return false;
  if (SYNONYMS.some((words) => words.includes(a) && words.includes(b))) return true;
  const length = Math.max(a.length, b.length);
  // The shorter the words, the less they may differ: `dve` is `dev`, but `aws` is not `aks`.
  if (length < 4 && `${[...a].sort()}` !== `${[...b].sort()}`) return false;
  const most = length < 8 ? 1 : 2;
  return editsBetween(a, b, most) <= most;
}
