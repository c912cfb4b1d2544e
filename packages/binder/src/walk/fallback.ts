import { unlessThrown } from "@propbind/problems/internal";
import { isUnconvertible } from "../session/finding.ts";
import { FAILED, type Place } from "../session/place.ts";
import type { Shape } from "../shape/shape.ts";
import { converterFor } from "./bind-scalar.ts";

/**
 * Drops the findings since `before` if all are of a kind that the validator's fallback is for, and gives an input that
 * makes the validator use it. `own` is the shape with the fallback. A missing placeholder or an unreadable file stays a problem.
 */
export function leaveToFallback(place: Place, own: Shape, before: number): unknown {
  const findings = place.session.findings.slice(before);
  if (!findings.every((one) => isUnconvertible(one) || one.code === "validation" || one.code === "missing"))
    return FAILED;
  place.session.findings.length = before;
  const { shape, text = "" } = place;
  const preset = unlessThrown(() => ({ value: (own.fallback ?? own).default?.() }));
  // A union leaves the option that failed, which may not know what is sensitive in the fallback.
  place.shape = own;
  place.fill(preset?.value);
  Object.assign(place, { isFailed: false, winner: undefined, text: undefined, children: undefined });
  if (preset && own.fallback?.isInput) return preset.value;
  // The validator does not know what the user's converter refuses, and might accept that text.
  const isUsersConverter =
    shape.kind === "scalar" && (shape.pinned || converterFor(place, shape.converter) !== shape.converter);
  return isUsersConverter ? undefined : text;
}
