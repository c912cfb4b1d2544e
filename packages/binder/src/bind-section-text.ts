import { type Place, UNBOUND } from "./place.ts";
import { readText, valuesAt } from "./read-text.ts";
import type { Session } from "./session.ts";

/** Stands for an object or a map that is set, to nothing. */
export const EMPTY: unique symbol = Symbol("empty");

/** Reads text that stands where an object or a map belongs. Keys below it, in any source, outrank it. */
export function bindSectionText(session: Session, place: Place): unknown {
  const [node] = valuesAt(session, place);
  if (!node || place.nodes.some(({ children }) => children.length > 0)) return UNBOUND;
  const text = readText(session, place, node);
  if (typeof text !== "string") return text;
  if (text.trim() === "")
    return node.source.naming === "variables" && place.shape.kind === "object" ? UNBOUND : EMPTY;
  return session.fail({
    code: "conversion",
    place,
    message: "must have keys below it, not a value of its own",
    hint: /^[\w-]+[:=]\S/.test(text)
      ? "In YAML, a key needs a colon and a space before its value."
      : undefined,
    // Most often it is a line that lost its separator, and what that line set is unknown.
    hideValue: /[\s:={]/.test(text),
  });
}
