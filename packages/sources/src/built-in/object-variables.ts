// On Workers a variable may hold an object or a list, beside bindings such as a KV namespace.

import { PropertyName } from "@propbind/names";
import type { Origin } from "@propbind/problems";
import type { SourceNode } from "../lookup/find-nodes.ts";
import type { Property } from "../property.ts";
import { isPlainObject, mapSource } from "./map-source.ts";

/**
 * The values inside a variable, under keys such as `MAIL[hostName]`. The brackets keep each key's case and
 * underscores, which a map needs. A binding has no values.
 */
export function membersOf(variable: string, value: object | null): Property[] {
  if (value === null || !isData(value, new Set())) return [];
  // This control key is read as text, and its members are not below its name.
  const data = /^(?:PROPBIND|SPRING)_APPLICATION_JSON$/.test(variable) ? JSON.stringify(value) : value;
  return [...mapSource({ "": data }, { name: variable }).properties()].map(({ keys, ...member }) => {
    const steps = PropertyName.adapt(member.key).elements.map(({ text }) => `[${text}]`);
    const origin = { resource: variable + member.key };
    return { ...member, key: variable + steps.join(""), origin, literal: true };
  });
}

/** All of such a variable as JSON, for a placeholder or a field that asks for it by its name. */
export function jsonVariable(key: string, value: unknown): Property {
  const text = JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part));
  return { key, value: text, origin: { resource: key }, literal: true };
}

/**
 * Lets the bracketed keys on the way to members match fields in any spelling, as the keys of a file do.
 * It changes an index that nothing has searched yet, and gives whether the node leads to a member.
 */
export function relaxMembers(node: SourceNode, members: ReadonlySet<Origin>): boolean {
  const leading = node.children.filter((child) => relaxMembers(child, members));
  for (const child of leading) {
    const [only, second] = PropertyName.adapt(child.element.text).elements;
    if (only && !second) Object.assign(child, { element: { ...child.element, uniform: only.uniform } });
  }
  return leading.length > 0 || (node.property !== undefined && members.has(node.property.origin));
}

/** A binding is an instance of a class, or has methods. */
function isData(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== "object" || value === null || seen.has(value)) return typeof value !== "function";
  const isPlain = Array.isArray(value) || isPlainObject(value);
  return isPlain && Object.values(value).every((member) => isData(member, seen.add(value)));
}
