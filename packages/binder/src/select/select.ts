import type { Converter } from "@propbind/converters";
import type { SourceNode, ValueNode } from "@propbind/sources";
import { isNegation, isVariable } from "@propbind/sources/internal";
import type { Place } from "../session/place.ts";
import type { Outcome, Session } from "../session/session.ts";
import { hasDeprecated } from "../shape/fields.ts";
import { envNamesOf } from "../shape/layers.ts";
import type { Shape } from "../shape/shape.ts";
import { routeDeprecated, withRenamed } from "./deprecated-keys.ts";
import { highestFor, isOpen, mentionsLink } from "./forms.ts";
import { withInheritedNodes } from "./inherited-nodes.ts";
import { withJsonMembers } from "./json-members.ts";
import { withoutNegations } from "./negations.ts";
import { withOwnVariables } from "./own-variables.ts";
import { takeSecretFile } from "./secret-file.ts";
import { withoutServiceLinks } from "./service-links.ts";
import { withWrittenKeys } from "./written-keys.ts";

/**
 * Decides which nodes may set a place, and in which order, before it is bound as `shape`: its own, or one behind it.
 * Each step starts with a cheap test, since it runs for every place, and what follows is seldom needed.
 */
export function select(session: Session, place: Place, shape: Shape): void {
  // The deprecated keys that the field replaces. They are added once, not again for a union's option.
  if (shape === place.shape && session.renames.size > 0) place.nodes = withRenamed(session, place);

  // The field's own variables, likewise.
  if (shape === place.shape && (envNamesOf(shape).length > 0 || session.reader.isNamedOnly))
    place.nodes = withOwnVariables(session, place);

  // Kubernetes' service links go.
  if (place.nodes.some((node) => mayHoldLink(node, shape)))
    place.nodes = withoutServiceLinks(session, place, shape);

  // The `false` of `--no-name` goes, unless the place can be false.
  if (place.nodes.some(({ property }) => isNegation(property)))
    place.nodes = withoutNegations(session, place, shape);

  // The keys of the section that the place inherits from come last.
  if (shape.inherits) place.nodes = withInheritedNodes(session.reader, place, shape.inherits);
}

/** The further steps, for a value that is neither null nor one text for the user's code. It gives a symbol only if one fails. */
export function openSelected(session: Session, place: Place, shape: Shape): Outcome<undefined> {
  // `NAME_FILE` brings the content of a secret's file.
  const isSecret = shape.sensitive || (shape.kind === "list" && shape.item?.sensitive);
  const failed = isSecret && session.reader.readSecretFile && takeSecretFile(session, place, shape);
  if (failed) return failed;

  // The members of a JSON text become keys.
  if (takesKeys(shape) && place.nodes.some(({ property }) => property))
    place.nodes = withJsonMembers(session, place);

  // A key with dots that a file wrote as one stays one, where any key is taken.
  if (isOpen(shape) && shape.kind !== "list") place.nodes = withWrittenKeys(place, shape);

  // The deprecated keys below an object are routed to their replacements.
  if (shape.kind === "object" && hasDeprecated(shape)) routeDeprecated(session, place, shape);
  return undefined;
}

const takesKeys = (shape: Shape): boolean =>
  shape.kind === "object" ||
  shape.kind === "map" ||
  (shape.kind === "union" && shape.discriminator !== undefined);

const mayHoldLink = (node: SourceNode, shape: Shape): boolean =>
  isVariable(node) &&
  ((node.children.length > 0 && isOpen(shape)) || mentionsLink(node.property?.value ?? ""));

/** Takes a null of the highest source, which hides all that is below it. */
export function takeNull(session: Session, place: Place, shape: Shape): boolean {
  const top = highestFor(place, shape);
  if (top?.property?.empty !== "null" || top.children.length > 0) return false;
  session.useAllBelow(place.nodes);
  place.winner = top as ValueNode;
  return true;
}

/** The converter that the load has for the class of an object, if the highest source has one text for it. */
export function classConverter({ converters }: Session, place: Place, shape: Shape): Converter | undefined {
  if (shape.kind !== "object" || !shape.type || !place.nodes[0]?.property) return undefined;
  return converters.find(({ type }) => type === shape.type);
}
