import type { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import type { Validation } from "../shape/shape.ts";
import { failIssues, failThrown } from "./issues.ts";

export type Run = (input: unknown) => Validation;

/** Runs a validator on a bound value, and records its issues at the places that they concern. */
export function validate(session: Session, place: Place, input: unknown, run: Run): unknown {
  let result: Validation;
  try {
    result = run(input);
  } catch (error) {
    return failThrown(session, place, error);
  }
  return result.issues ? failIssues(session, place, input, result.issues) : result.value;
}
