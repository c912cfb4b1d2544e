import { isEnvironment, traitsOf } from "@propbind/sources/internal";
import { readText, valuesAt } from "../select/read-text.ts";
import { separatorHint } from "../session/finding.ts";
import type { Place } from "../session/place.ts";
import { EMPTY, type Session, UNBOUND } from "../session/session.ts";
import { fieldsOf } from "../shape/fields.ts";
import { hasSecretPart } from "../shape/secret-shapes.ts";
import type { Shape } from "../shape/shape.ts";
import { passOverText } from "./bind-object.ts";

/** Reads text that stands where an object or a map belongs. Keys below it, in any source, outrank it. */
export function bindSectionText(session: Session, place: Place): unknown {
  const [node] = valuesAt(session, place);
  if (!node) return UNBOUND;
  if (place.nodes.some(({ children }) => children.length > 0)) {
    passOverText(session, place);
    return UNBOUND;
  }
  const text = readText(session, place, node);
  if (typeof text !== "string") return text;
  if (text.trim() === "")
    return traitsOf(node.source).skipsBlanks && place.shape.kind === "object" ? UNBOUND : EMPTY;
  // `HTTP_PROXY` is the host's, also beside an optional section `http.proxy`.
  if (isEnvironment(node) && isOptional(place)) {
    place.winner = place.text = undefined;
    passOverText(session, place);
    return UNBOUND;
  }
  return session.fail({
    code: "conversion",
    place,
    message: "must have keys below it, not a value of its own",
    hint: separatorHint(text),
    // Such text is most often a line that lost its separator, and that line may have set a secret.
    hideValue: /[\s:={]/.test(text) || hasSecretPart(place.shape),
  });
}

/** Whether a section can do without any key. */
function isOptional({ shape }: Place): boolean {
  const needsKey = (one: Shape): boolean =>
    one.required === true &&
    !one.default &&
    (one.kind === "object" ? fieldsOf(one).some((field) => needsKey(field.shape)) : one.kind !== "map");
  return !needsKey(shape);
}
