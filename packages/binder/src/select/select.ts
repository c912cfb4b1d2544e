import type { Converter } from "@propbind/converters";
import type { SourceNode, ValueNode } from "@propbind/sources";
import { isNegation, isVariable } from "@propbind/sources/internal";
import type { Place } from "../session/place.ts";
import { envNamesOf, hasDeprecated } from "../shape/parts.ts";
import type { Shape } from "../shape/shape.ts";
import { withoutBlanks } from "./blanks.ts";
import { routeDeprecated, withRenamed } from "./deprecated-keys.ts";
import { highestFor, isOpen, mayHaveKeys, mentionsLink, takesFile } from "./forms.ts";
import { withInheritedNodes } from "./inherited-nodes.ts";
import { withJsonMembers } from "./json-members.ts";
import { withoutNegations } from "./negations.ts";
import { withOwnVariables } from "./own-variables.ts";
import { findPointer, withSecretFile } from "./secret-file.ts";
import { withoutServiceLinks } from "./service-links.ts";
import { withoutSwitch } from "./switched-off.ts";
import { withWrittenKeys } from "./written-keys.ts";

/** What selecting gives for a place whose highest source has null. */
export const NULL: unique symbol = Symbol("null");

/** What selecting gives for a section or a list that the user's code makes from one text. */
export const ONE_TEXT: unique symbol = Symbol("one text");

/** Gives the place's new nodes, or a symbol that ends the selecting. Anything else leaves the nodes as they are. */
type Step = (place: Place, shape: Shape) => readonly SourceNode[] | symbol | false | undefined;

/** In order. Each starts with a cheap test, since it runs for every place, and what follows is seldom needed. */
const STEPS: readonly Step[] = [
  // The deprecated keys that the field replaces. They are added once, not again for a union's option.
  (place, shape) => shape === place.shape && place.session.renames.size > 0 && withRenamed(place),

  // The field's own variables, likewise.
  (place, shape) =>
    shape === place.shape &&
    (envNamesOf(shape).length > 0 || place.reader.isNamedOnly) &&
    withOwnVariables(place),

  // Kubernetes' service links go.
  (place, shape) => place.nodes.some((node) => mayHoldLink(node, shape)) && withoutServiceLinks(place, shape),

  // The `false` of `--no-name` goes, unless the place can be false.
  (place, shape) =>
    place.nodes.some(({ property }) => isNegation(property)) && withoutNegations(place, shape),

  // The keys of the section that the place inherits from come last.
  (place, { inherits }) => (inherits ? withInheritedNodes(place, inherits) : undefined),

  // Where the highest node chooses between text, keys and null, a blank variable goes, or it would hide the other two.
  (place, shape) =>
    (shape.nullable || ((shape.kind === "union" || shape.preprocess) && mayHaveKeys(shape))) &&
    withoutBlanks(place, shape),

  // The null or the one value that a file has for a section may yield to the variable of a field inside.
  (place, shape) =>
    (shape.nullable || shape.kind === "union") &&
    place.nodes.some(({ property }) => property) &&
    mayHaveKeys(shape) &&
    withoutSwitch(place, shape),

  // A null hides all that is below it, unless a higher source has `NAME_FILE`.
  (place, shape) => shape.nullable && takeNull(place, shape) && NULL,

  // A text for the user's converter or preprocess is not opened.
  (place, shape) => (classConverter(place, shape) !== undefined || isForPreprocess(place, shape)) && ONE_TEXT,

  // `NAME_FILE` brings the content of a secret's file.
  (place, shape) => takesFile(place, shape) && withSecretFile(place, shape),

  // The members of a JSON text become keys.
  (place, shape) =>
    takesKeys(shape) && place.nodes.some(({ property }) => property) && withJsonMembers(place),

  // A key with dots that a file wrote as one stays one, where any key is taken.
  (place, shape) => isOpen(shape) && shape.kind !== "list" && withWrittenKeys(place, shape),

  // The deprecated keys below an object are routed to their replacements.
  (place, shape) => shape.kind === "object" && hasDeprecated(shape) && routeDeprecated(place, shape),
];

/**
 * Decides which nodes may set a place, and in which order, before it is bound as `shape`: its own, or one behind it.
 * It gives NULL, ONE_TEXT or FAILED if there is nothing to bind as that shape.
 */
export function select(place: Place, shape: Shape): symbol | undefined {
  for (const step of STEPS) {
    const result = step(place, shape);
    if (typeof result === "symbol") return result;
    if (result) place.nodes = result;
  }
  return undefined;
}

const takesKeys = (shape: Shape): boolean =>
  shape.kind === "object" ||
  shape.kind === "map" ||
  (shape.kind === "union" && shape.discriminator !== undefined);

const mayHoldLink = (node: SourceNode, shape: Shape): boolean =>
  isVariable(node) &&
  ((node.children.length > 0 && isOpen(shape)) || mentionsLink(node.property?.value ?? ""));

function takeNull(place: Place, shape: Shape): boolean {
  const top = highestFor(place, shape);
  if (top?.property?.empty !== "null" || top.children.length > 0) return false;
  const pointer = takesFile(place, shape) && findPointer(place);
  if (pointer && place.reader.outranks(pointer, top)) return false;
  place.session.useAllBelow(place.nodes);
  place.winner = top as ValueNode;
  return true;
}

/** The converter that the load has for the class of an object, if the highest source has one text for it. */
export function classConverter(place: Place, shape: Shape): Converter | undefined {
  if (shape.kind !== "object" || !shape.type || !place.nodes[0]?.property) return undefined;
  return place.session.converters.find(({ type }) => type === shape.type);
}

/** A preprocess gets one text, unless the highest source has keys or items. Text at a definition's prefix is never bound. */
function isForPreprocess(place: Place, shape: Shape): boolean {
  if (!shape.preprocess || shape.kind === "scalar" || (!place.parent && shape.kind === "object"))
    return false;
  const top = highestFor(place, shape);
  return !top || (top.property !== undefined && (top.property.empty ?? "null") === "null");
}
