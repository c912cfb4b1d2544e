import type { ValueNode } from "@propbind/sources";
import { withText } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { passes } from "../shape/shape.ts";

/** A PEM key that had to fit on one line has `\n` for its line ends, and no library reads it so. */
export function mendPem(place: Place): void {
  const { text = "", winner, shape } = place;
  if (!/^-----BEGIN [^-\n]+-----(?:\\r)?\\n/.test(text) || place.isLiteral) return;
  const mended = text.replace(/(?:\\r)?\\n/g, "\n");
  // The schema may undo the escapes itself, and fail without them.
  const check = shape.validate ?? shape.check;
  if (!passes(check, mended) && passes(check, text)) return;
  // So may the transform of a section around it, which shows only when the whole bind fails.
  const isInTransform = place.parent?.isWithin(({ isTransformed }) => isTransformed === true);
  if (isInTransform && !place.session.takeShortcut() && place.session.isRetry) return;
  place.take(withText(winner as ValueNode, mended));
}
