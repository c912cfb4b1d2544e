import { findNodes, type ValueNode } from "@propbind/sources";
import { fieldNodes } from "../select/field-nodes.ts";
import { isShared } from "../session/nodes.ts";
import { Claims, FAILED, Place, UNBOUND } from "../session/place.ts";
import { fieldsOf } from "../shape/parts.ts";
import type { ObjectShape } from "../shape/shape.ts";
import { absentValue, emptySection } from "./absent-value.ts";
import { bindEntries } from "./bind-map.ts";
import { bindValue, validate } from "./bind-value.ts";
import { bindSectionText } from "./section-text.ts";

type Values = Record<string, unknown>;

/** Binds field by field across all sources, as a patch on `base`. */
export function bindObject(place: Place, shape: ObjectShape, base: unknown): unknown {
  if (shape.strict) place.session.scopes.push({ place, policy: "error", only: "fields" });
  const before = place.session.findings.length;
  const defaults = typeof base === "object" && base !== null ? (base as Values) : undefined;
  const values: Values = { ...defaults };
  place.base = defaults;
  const claims = shape.rest && (place.claims ?? new Claims());
  let isBound = false;

  const fields = fieldsOf(shape);
  for (const field of fields) {
    const { key } = field;
    const child = new Place(place, key, field.label, field.shape, fieldNodes(place.nodes, field, fields));
    if (claims) for (const node of findNodes(place.nodes, field.elements)) claims.set(node, "subtree");
    const preset = defaults && Object.hasOwn(defaults, key) ? defaults[key] : undefined;
    const value = bindValue(child, preset);
    if (value === UNBOUND) continue;
    if (value === FAILED) delete values[key];
    else setOwn(values, key, value);
    place.adopt(child);
    isBound = true;
  }
  if (shape.rest) {
    place.claims = claims;
    for (const [key, value] of bindEntries(place, shape.rest, [])) {
      if (value !== FAILED && !Object.hasOwn(shape.fields, String(key))) setOwn(values, String(key), value);
      isBound = true;
    }
  }
  if (isBound) {
    passOverText(place);
    return finishObject(place, shape, values, before);
  }
  // Text at the prefix itself may be another program's, like `DEBUG=*` beside a top-level section `debug`, so it never fails.
  const top = place.nodes[0];
  const isForeign = !place.parent || (place.parent.name === "" && top !== undefined && isShared(top));
  if (isForeign && top?.property?.value !== "") return passOverText(place);
  if (!place.nodes.some(({ property }) => property)) return UNBOUND;
  return bindSectionText(place, () => finishObject(place, shape, values, before));
}

/** Completes an object that exists. `before` is the number of findings from before it was bound. */
export function finishObject(place: Place, shape: ObjectShape, values: Values, before: number): unknown {
  const failed =
    place.session.findings.length > before ? new Set(place.children?.map(({ key }) => key)) : undefined;
  for (const { key, label, shape: field } of fieldsOf(shape)) {
    if (Object.hasOwn(values, key) || failed?.has(key)) continue;
    // A validator would take the inherited `toString` for the value of a field of that name.
    if (shape.completesItself && !shape.build && key in values) setOwn(values, key, undefined);
    if (shape.completesItself && !field.required) continue;
    const child = new Place(place, key, label, field, []);
    const value = shape.completesItself ? emptySection(child) : absentValue(child);
    if (value !== UNBOUND && value !== FAILED && value !== undefined) setOwn(values, key, value);
  }
  const { build } = shape;
  if (!build) return values;
  return place.session.findings.length > before ? FAILED : validate(place, values, () => build(values));
}

/** Sets an own key, even `__proto__`. */
function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Passes over text at a section, so that it sets nothing. As in Spring, that is no error. */
export function passOverText(place: Place): typeof UNBOUND {
  place.session.use(place.nodes);
  for (const node of place.nodes)
    if (node.property?.value.trim())
      place.session.notes.push({ kind: "section-text", place, node: node as ValueNode });
  return UNBOUND;
}
