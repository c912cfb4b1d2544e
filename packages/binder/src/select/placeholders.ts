import type { Property, Resolution, ValueNode } from "@propbind/sources";
import type { Fault } from "../session/finding.ts";
import type { Outcome, Place } from "../session/place.ts";
import { mentionsLink } from "./forms.ts";
import { withoutDrawnLink } from "./service-links.ts";

type Failure = NonNullable<Resolution["failure"]>;

/** So many placeholders without a value are reported for one property. */
const MOST_UNSET = 10;

/** Makes a node's text, with its placeholders resolved, that of the place. It gives a symbol only if that fails. */
export function takeResolved(place: Place, node: ValueNode): Outcome<undefined> {
  const resolution = place.reader.resolve(node.property);
  const retried = mentionsLink(resolution.text) ? withoutDrawnLink(place, node, resolution.text) : undefined;
  const { text, failure } = retried ?? resolution;
  place.text = text;
  return failure && failPlaceholders(place, failure, []);
}

/** Resolving stops at the first placeholder without a value. The further ones of that value are found by setting it. */
function failPlaceholders(place: Place, failure: Failure, earlier: Property[]): Outcome {
  const outcome = place.fail(placeholderFault(failure));
  const property = place.property as Property;
  const hasSeveral = property.value.lastIndexOf("${") > property.value.indexOf("${");
  if (failure.reason !== "unset" || !hasSeveral || earlier.length >= MOST_UNSET) return outcome;
  const standIns = [...earlier, { key: failure.key, value: "-", origin: property.origin, literal: true }];
  const next = place.reader.resolveWith(property, standIns).failure;
  // The name of a placeholder that is built from another one would come out of the stand-in.
  if (next?.reason !== "unset" || next.key.includes("${")) return outcome;
  if (standIns.some(({ key }) => key === next.key)) return outcome;
  return failPlaceholders(place, next, standIns);
}

export function placeholderFault(failure: Failure): Fault {
  const isLimit = failure.reason === "too-deep" || failure.reason === "too-large";
  return { code: isLimit ? "limit" : "placeholder", message: "", failure };
}
