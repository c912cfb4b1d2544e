/** The candidate whose text is a likely typo of `wanted`, or the other way round. */
export function closest<T>(
  wanted: string,
  candidates: Iterable<T>,
  textOf: (candidate: T) => string,
  most: number,
): T | undefined {
  let best: T | undefined;
  let limit = most;
  for (const candidate of candidates) {
    const edits = editsBetween(wanted, textOf(candidate), limit);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** How many slips a word of this length can have and still be recognized. */
export const toleranceOf = (word: string): number => (word.length < 3 ? 0 : word.length < 7 ? 1 : 2);

/** Edits between two texts, where swapping neighbours is one. Anything above `limit` is `limit + 1`. */
export function editsBetween(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (limit <= 0) return limit + 1;
  const after = (skipA: number, skipB: number): number =>
    1 + editsBetween(a.slice(same + skipA), b.slice(same + skipB), limit - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : limit + 1);
}
