import { findNodes, isControlKey, type SourceNode, type ValueNode } from "@propbind/sources";
import { isVariable, rememberedFor, traitsOf } from "@propbind/sources/internal";
import { isShared, isTrustedVariable } from "../session/nodes.ts";
import { Place } from "../session/place.ts";
import type { Scope, Session } from "../session/session.ts";
import { fieldsOf } from "../shape/parts.ts";
import { concrete } from "../shape/shape.ts";
import { checkDoubts } from "./doubts/doubts.ts";
import { checkHiddenTestValues } from "./hidden-test-values.ts";
import { checkNotes } from "./notes.ts";
import { checkSplitKeys } from "./split-keys.ts";
import { checkUnknownKeys } from "./unknown-keys.ts";
import { checkUnusedVariables, checkVariablesAsKeys } from "./unused-variables.ts";

/**
 * A rule that looks at a finished bind and may warn. It starts with a cheap trigger, so that a start seldom loads the rest.
 * `bound` has the places that were bound from one text.
 */
type Check = (session: Session, bound: readonly Place[]) => void;

const CHECKS: readonly Check[] = [
  // What selecting and the walk have passed over: deprecated keys, rival spellings, service links.
  (session) => {
    if (session.notes.length + session.deprecations.size > 0) checkNotes(session);
  },
  // Keys that fit no field.
  (session) => {
    const isDue = ({ place, policy, nodes = place.nodes }: Scope): boolean =>
      policy !== "ignore" && nodes.some((node) => !isShared(node) && hasUnused(session, node));
    if (session.scopes.some(isDue) || session.rootScopes.some(isDue)) checkUnknownKeys(session);
  },
  // Variables that nearly name a field.
  (session) => {
    const isDue = ({ nodes }: Place): boolean =>
      nodes.some((node) => isTrustedVariable(node) && hasUnused(session, node));
    if (session.withOwnVariable.length > 0 || session.roots.some(isDue)) checkUnusedVariables(session);
  },
  // Keys that are named like variables, where they are none.
  (session) => {
    const nodes = session.reader.roots.flatMap(keysNamedLikeVariables);
    if (nodes.length > 0) checkVariablesAsKeys(session, nodes);
  },
  // Values that are probably not what their writers meant.
  (session, bound) => {
    const hasDotenv = session.reader.roots.some(
      (root) => isVariable(root) && !traitsOf(root.source).isProcess,
    );
    for (const place of bound)
      if (!isPlain(place) || (hasDotenv && place.property?.literal)) checkDoubts(place);
  },
  // In a test, values of the test profile that a developer's `.env` hides.
  (session) => {
    if (session.reader.sources.some((source) => traitsOf(source).testSources)) checkHiddenTestValues(session);
  },
  // Keys with dots that a map has split.
  (_, bound) => {
    for (const place of bound) if (place.property?.keys) checkSplitKeys(place);
  },
];

/** Adds the warnings of a bind to its session, and the unknown keys that are errors to its findings. */
export function check(session: Session): void {
  const bound = boundPlaces(session.roots);
  for (const rule of CHECKS) rule(session, bound);
}

/** A scope that warns for each field of a bound target. */
export function sectionScopes(root: Place): Scope[] {
  const shape = concrete(root.shape);
  return (shape.kind === "object" ? fieldsOf(shape) : []).map((field) => ({
    place: new Place(root, field.key, field.label, field.shape, findNodes(root.nodes, field.elements)),
    policy: "warn",
  }));
}

/** The used properties of a finished bind, as a set. */
export const usedBy = rememberedFor(({ used }: Session) => new Set(used));

/** Whether a value below a node is one that no target has a place for. */
function hasUnused(session: Session, { children }: SourceNode): boolean {
  const used = usedBy(session);
  const isUnused = ({ property, children }: SourceNode): boolean =>
    (property !== undefined && !used.has(property)) || children.some(isUnused);
  return children.some(isUnused);
}

/** The keys such as `DB_PASSWORD` at the top of a file or a store. A secrets folder has `variable`, and binds such names itself. */
function keysNamedLikeVariables(root: SourceNode): readonly ValueNode[] {
  if (isVariable(root) || root.source.variable) return [];
  return root.children.filter(
    (node): node is ValueNode =>
      node.property !== undefined && node.element.text.includes("_") && /^[A-Z\d_]+$/.test(node.element.text),
  );
}

/** The places that were bound from one text, leaving out those that must get no warning. */
function boundPlaces(roots: readonly Place[]): Place[] {
  const places: Place[] = [];
  function visit(place: Place): void {
    if (place.shape.literal) return;
    const { winner, children } = place;
    if (winner && !place.isFailed && !traitsOf(winner.source).isUntrusted) places.push(place);
    if (children) for (const child of children) visit(child);
  }
  for (const root of roots) if (!isControlKey(root.name)) visit(root);
  return places;
}

/** Whether a place's text is too plain for any doubt. A new doubt about a plain word or number must narrow this. */
function isPlain({ text = "", shape, property }: Place): boolean {
  return (
    text === property?.value &&
    !property.doubt &&
    !shape.coercesText &&
    shape.kind === "scalar" &&
    /^(?!0\d)[\w/][\w./@ -]*$/.test(text) &&
    !text.endsWith("M") &&
    !text.includes("undefined")
  );
}
