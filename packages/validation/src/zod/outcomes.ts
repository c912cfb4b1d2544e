import { outcomeOf } from "@propbind/binder/internal";
import type { Check } from "../schema-node.ts";

/** The paths that a check complains of, or nothing if it throws. */
export function rejectedPaths(check: Check, input: unknown): (readonly unknown[])[] | undefined {
  const result = outcomeOf(check, input);
  return result && (result.issues?.map(({ path }) => path) ?? []);
}
