import { canRead, highestFor } from "../select/forms.ts";
import { ONE_TEXT } from "../select/select.ts";
import type { Fault } from "../session/finding.ts";
import { isShared } from "../session/nodes.ts";
import { FAILED, type Place, UNBOUND } from "../session/place.ts";
import { type Preprocess, passes, type Shape } from "../shape/shape.ts";
import { bindAs, bindSelected, bindShape } from "./bind-value.ts";

/** Binds a place whose value goes through the user's function: as one text, or as its keys or items. */
export function bindPreprocessed(
  place: Place,
  shape: Shape,
  base: unknown,
  selected: symbol | undefined,
): unknown {
  const { session } = place;
  const before = session.findings.length;
  const value =
    selected === ONE_TEXT ? bindOneText(place, shape, base) : (selected ?? bindSelected(place, shape, base));
  const isBound = value !== UNBOUND && value !== FAILED && session.findings.length === before;
  const onDoubt = (doubt: Fault): unknown => session.notes.push({ kind: "preprocess", place, doubt });
  const prepared = isBound ? shape.preprocess?.prepare(value, session.takeShortcut(), onDoubt) : value;
  // A blank that the schema rejects leaves a required section to its defaults.
  return prepared === undefined && shape.required && shape.preprocess?.empty ? UNBOUND : prepared;
}

function bindOneText(place: Place, shape: Shape, base: unknown): unknown {
  const { preprocess, ...section } = shape;
  const top = highestFor(place, shape);
  // The keys that a lower file has here are shadowed, and no typos.
  place.session.useAllBelow(
    place.nodes.filter((node) => node.source !== top?.source && !isShared(node) && !node.property),
  );
  const own = place.shape;
  const reading = (preprocess as Preprocess).text;
  const text = bindAs(place, { ...reading, check: shape.check }, undefined);
  if (text !== UNBOUND || (top && !canRead(section as Shape, top) && !reading.takesNoBlank)) return text;
  // Without a text, the variable of a field may still set an object. A blank that the function never gets is the section's.
  place.shape = own;
  return bindShape(place, section as Shape, base);
}

/** A required section that no source sets is bound as an empty one, unless its preprocess takes `undefined`. */
export function absentPreprocessed(shape: Shape): unknown {
  const accepts = (value: unknown): boolean => passes(shape.check, value);
  const empty = shape.preprocess?.empty;
  return empty && !accepts(undefined) && accepts(empty()) ? empty() : UNBOUND;
}
