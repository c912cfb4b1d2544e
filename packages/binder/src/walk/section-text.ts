import { isEnvironment, traitsOf } from "@propbind/sources/internal";
import { readText, valuesAt } from "../select/read-text.ts";
import { separatorHint } from "../session/finding.ts";
import { type Place, UNBOUND } from "../session/place.ts";
import { fieldsOf } from "../shape/parts.ts";
import { hasSecretPart } from "../shape/secret-shapes.ts";
import type { Shape } from "../shape/shape.ts";
import { passOverText } from "./bind-object.ts";

/**
 * Reads text that stands where an object or a map belongs. Keys below it, in any source, outrank it.
 * For blank text, `bindEmpty` makes the section.
 */
export function bindSectionText(place: Place, bindEmpty: () => unknown): unknown {
  const [node] = valuesAt(place);
  if (!node) return UNBOUND;
  if (place.nodes.some(({ children }) => children.length > 0)) return passOverText(place);
  const text = readText(place, node);
  if (typeof text !== "string") return text;
  if (text.trim() === "")
    return traitsOf(node.source).skipsBlanks && place.shape.kind === "object" ? UNBOUND : bindEmpty();
  // `HTTP_PROXY` is the host's, also beside an optional section `http.proxy`. A section with a fallback fails below, and so gets it.
  if (isEnvironment(node) && !needsKey(place.shape) && !place.shape.hasFallback) {
    place.winner = place.text = undefined;
    return passOverText(place);
  }
  return place.fail({
    code: "conversion",
    message: "must have keys below it, not a value of its own",
    hint: separatorHint(node, text),
    hideValue: /[\s:={]/.test(text) || hasSecretPart(place.shape),
  });
}

/** Whether a section needs at least one key. */
const needsKey = (shape: Shape): boolean =>
  shape.required === true &&
  !shape.default &&
  (shape.kind === "object" ? fieldsOf(shape).some((field) => needsKey(field.shape)) : shape.kind !== "map");
