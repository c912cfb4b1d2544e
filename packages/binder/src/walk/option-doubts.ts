// Doubts about the option of a union that won. They are raised in the walk, since a bound place keeps no other option.

import { traitsOf } from "@propbind/sources/internal";
import { jsonIn } from "../lookup/json-node.ts";
import type { Place } from "../lookup/place.ts";
import type { Session } from "../session/session.ts";
import { concrete, type Shape } from "../shape/shape.ts";
import { makes } from "./union-options.ts";

/** Warns where a string option has taken a file's `false` or a JSON array, which a later option is there for. */
export function doubtTextOption(session: Session, place: Place, options: readonly Shape[]): void {
  const { winner, shape, text = "" } = place;
  if (!winner || traitsOf(winner.source).isUntrusted || place.isLiteral || !makes(shape, "string")) return;
  // A pinned converter is there to get the text, as that of a Zod preprocess is.
  if (shape.kind === "scalar" && shape.pinned) return;
  const isMeant = (option: Shape): unknown =>
    concrete(option).kind === "list"
      ? jsonIn(session.reader, winner, "[")
      : winner.property.type === "boolean" && /^f/i.test(text) && makes(option, "boolean");
  if (!options.some(isMeant)) return;
  session.warnings.push({
    code: "two-readings",
    place,
    message:
      "is bound as text, since its union has a string before the boolean or list that it is written as",
    hint: "Put the string last in the union.",
    hideValue: true,
  });
}

/** Warns where the `1` of `trustProxy: ${HOPS:1}` became a boolean, though the union takes numbers too. */
export function doubtBooleanOption(session: Session, place: Place, options: readonly Shape[]): void {
  const { text = "", property, shape } = place;
  if (!/^[01]$/.test(text) || property?.value === text || !makes(shape, "boolean")) return;
  if (!options.some((option) => makes(option, "number"))) return;
  session.warnings.push({
    code: "two-readings",
    place,
    message:
      "is bound as a boolean, since its placeholder gives text and its union has a boolean before the number",
    hint: "Put the number first in the union.",
    hideValue: true,
  });
}
