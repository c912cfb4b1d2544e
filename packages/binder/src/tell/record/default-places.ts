import { Secret } from "@propbind/converters";
import { toKebabCase } from "@propbind/names";
import { LIMITS, maskCredentials, maskName } from "@propbind/problems";
import { labelOfKey } from "../../select/map-entries.ts";
import { Place } from "../../session/place.ts";
import { Reader } from "../../session/reader.ts";
import { Session, Targets } from "../../session/session.ts";
import { isList, membersOf } from "../../shape/members.ts";
import { fieldsOf, memberOf } from "../../shape/parts.ts";
import { concrete, defaultOf, type Shape, usesDefault } from "../../shape/shape.ts";
import { isSecretPlace } from "../secrets/secrecy.ts";

/** The places below one, in the order of the value: those that a source set, and those that a default fills. */
export function placesBelow(place: Place): Place[] {
  const set = new Map(place.children?.map((child) => [String(child.key), child]));
  const base = place.base instanceof Secret ? place.base.reveal() : place.base;
  const members = new Map(membersOf(base));
  const shape = concrete(place.shape);
  const hasFields = shape.kind === "object" && place.value !== null && !place.text?.trim();
  const keys = new Set([
    ...(hasFields ? fieldsOf(shape).map(({ key }) => key) : []),
    ...members.keys(),
    ...set.keys(),
  ]);
  // A default may contain itself, and a schema may require itself.
  const isTooDeep = keys.size > set.size && place.name.split(/[.[]/).length > LIMITS.nesting;

  return [...keys].flatMap((key): Place[] => {
    const child = set.get(key);
    if (child || isTooDeep) return child ? [child] : [];
    const member = memberOf(place.shape, key);
    const label = member.isField ? toKebabCase(key) : isList(base) ? Number(key) : labelOfKey(key);
    const hasOwnDefault = !members.has(key) && usesDefault(member.shape);
    const value = hasOwnDefault ? defaultOf(member.shape) : members.get(key);
    const filled = new Place(place, key, label, member.shape, []).fill(value);
    const isRequiredSection = member.shape.required && member.shape.kind === "object";
    return filled.value !== undefined || isRequiredSection ? [filled] : [];
  });
}

/** Whether any part of a default is a secret, so that generated docs must leave the default out. */
export function holdsSecret(name: string, shape: Shape, value: unknown): boolean {
  const holds = (place: Place): boolean => {
    const members = membersOf(place.value);
    if (members?.length === 0) return false;
    if (isSecretPlace(place) || maskName(place.name) !== place.name) return true;
    if (!members) return maskCredentials(String(place.value)) !== String(place.value);
    const keys = new Set(members.map(([key]) => key));
    return placesBelow(place).some((child) => keys.has(String(child.key)) && holds(child));
  };
  const session = new Session(new Reader([], false, undefined), new Targets());
  return holds(new Place(session, name, name, shape, []).fill(value));
}
