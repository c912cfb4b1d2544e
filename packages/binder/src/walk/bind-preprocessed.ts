import { highestFor } from "../select/forms.ts";
import { ONE_TEXT } from "../select/select.ts";
import { isShared } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { FAILED, type Session, UNBOUND } from "../session/session.ts";
import { type Preprocess, passes, type Shape } from "../shape/shape.ts";
import { bindAs, bindSelected, bindShape } from "./bind-value.ts";

/** Binds a place whose value goes through the user's function: as one text, or as its keys or items. */
export function bindPreprocessed(
  session: Session,
  place: Place,
  shape: Shape,
  base: unknown,
  selected: symbol | undefined,
): unknown {
  const before = session.findings.length;
  const value =
    selected === ONE_TEXT
      ? bindOneText(session, place, shape, base)
      : (selected ?? bindSelected(session, place, shape, base));
  const isBound = value !== UNBOUND && value !== FAILED && session.findings.length === before;
  return isBound ? shape.preprocess?.prepare(value, session.takeShortcut()) : value;
}

function bindOneText(session: Session, place: Place, shape: Shape, base: unknown): unknown {
  const { preprocess, ...section } = shape;
  const top = highestFor(place, shape);
  // The keys that a lower file has here are shadowed, and no typos.
  session.useAllBelow(
    place.nodes.filter((node) => node.source !== top?.source && !isShared(node) && !node.property),
  );
  const own = place.shape;
  const text = bindAs(session, place, { ...(preprocess as Preprocess).text, check: shape.check }, undefined);
  if (text !== UNBOUND || (top && shape.kind !== "list")) return text;
  // Without a text, the variable of a field may still set an object, and a blank leaves an empty list.
  place.shape = own;
  return bindShape(session, place, section as Shape, base);
}

/** A required section that no source sets is bound as an empty one, unless its preprocess takes `undefined`. */
export function absentPreprocessed(shape: Shape): unknown {
  const accepts = (value: unknown): boolean => passes(shape.check, value);
  return shape.kind === "object" && !accepts(undefined) && accepts({}) ? {} : UNBOUND;
}
