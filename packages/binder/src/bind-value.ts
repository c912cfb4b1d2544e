import { canonicalKey } from "@propbind/names";
import type { SourceNode } from "@propbind/sources";
import { absentValue } from "./absent-value.ts";
import { bindAny } from "./bind-any.ts";
import { bindList } from "./bind-list.ts";
import { bindMap } from "./bind-map.ts";
import { bindObject } from "./bind-object.ts";
import { bindScalar } from "./bind-scalar.ts";
import { bindUnion } from "./bind-union.ts";
import { FAILED, looseNode, type Place, UNBOUND } from "./place.ts";
import { valuesAt } from "./read-text.ts";
import { runHandlers } from "./run-handlers.ts";
import type { Session } from "./session.ts";
import type { Shape } from "./shape.ts";
import { validate } from "./validate.ts";

/**
 * Binds a place: gives its value, UNBOUND or FAILED. `base` is the part of an outer default
 * that lies here. With `create`, an unset value is made from defaults.
 */
export function bindValue(session: Session, place: Place, base?: unknown, create = false): unknown {
  if (session.handlers.length === 0) return bindChecked(session, place, base, create);
  return runHandlers(session, place, () => bindChecked(session, place, base, create));
}

function bindChecked(session: Session, place: Place, base: unknown, create: boolean): unknown {
  const { verify } = place.shape;
  const before = session.findings.length;
  const value = bindValidated(session, place, base, create);
  const isSound = value !== UNBOUND && value !== FAILED && session.findings.length === before;
  return verify && isSound ? validate(session, place, value, verify) : value;
}

function bindValidated(session: Session, place: Place, base: unknown, create: boolean): unknown {
  const { shape } = place;
  if (shape.env || session.renames.size > 0) addOtherNames(session, place);
  const before = session.findings.length;
  let value = bindShape(session, place, shape, base);
  if (value === UNBOUND) return create ? absentValue(session, place, true) : UNBOUND;
  if (shape.hasFallback && shape.kind !== "any" && session.findings.length > before) {
    // The validator rejects FAILED, and so falls back.
    session.findings.length = before;
    value = FAILED;
  }
  if (!shape.validate || (value === FAILED && !shape.hasFallback)) return value;
  return validate(session, place, value, shape.validate);
}

/** Binds a place as `shape`, which is its own or one behind it: a lazy one, or an option of a union. */
export function bindShape(session: Session, place: Place, shape: Shape, outerBase: unknown): unknown {
  if (shape.nullable && isNull(session, place)) return null;
  if (shape.kind === "scalar") return bindScalar(session, place, shape);
  if (shape.kind === "list") return bindList(session, place, shape);
  // An object can be set without a key of its own, through a field's variable or a deprecated key.
  if (place.nodes.length === 0 && shape.kind !== "object") return UNBOUND;
  const base = outerBase ?? shape.default?.();
  switch (shape.kind) {
    case "object":
      return bindObject(session, place, shape, base);
    case "map":
      return bindMap(session, place, shape, base);
    case "union":
      return bindUnion(session, place, shape, base);
    case "lazy":
      return bindShape(session, place, shape.get(), base);
    default:
      return bindAny(session, place);
  }
}

function isNull(session: Session, place: Place): boolean {
  const top = place.nodes[0];
  if (top?.property?.empty !== "null" || top.children.length > 0) return false;
  valuesAt(session, place);
  session.useAllBelow(place.nodes);
  place.property = top.property;
  place.source = top.source;
  return true;
}

/** Lets the field's own variable, and deprecated keys that it replaces, set it too. */
function addOtherNames(session: Session, place: Place): void {
  const { env } = place.shape;
  const renamed = session.renames.size > 0 ? (session.renames.get(canonicalKey(place.name)) ?? []) : [];
  const isSetIn = ({ source }: SourceNode): boolean =>
    place.nodes.some((node) => node.source === source && (node.property || source.naming !== "variables"));
  const added = renamed.filter((node) => !node.property || !isSetIn(node));
  for (const source of env ? session.reader.sources : []) {
    const variable = source.variable?.(env as string);
    if (variable) added.push(looseNode(source, { ...variable, aliasOf: variable }));
  }
  if (added.length > 0) place.nodes = session.merge(place.nodes, added);
}
