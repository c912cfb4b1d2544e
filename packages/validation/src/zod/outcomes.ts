import type { Validation } from "@propbind/binder";
import type { Check } from "../schema-node.ts";

/** The paths that a check complains of, or nothing if it throws. */
export function rejectedPaths(check: Check, input: unknown): (readonly unknown[])[] | undefined {
  const result = outcomeOf(check, input);
  return result && (result.issues?.map(({ path }) => path) ?? []);
}

/** A check's result, or nothing if the user's function throws. The real validation reports that later. */
export function outcomeOf(check: Check, input: unknown): Validation | undefined {
  try {
    return check(input);
  } catch {
    return undefined;
  }
}
