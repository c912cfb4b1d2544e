import { canonicalKey, toKebabCase } from "@propbind/names";
import { messageOf } from "@propbind/problems/internal";
import { rememberedFor } from "@propbind/sources/internal";
import { FAILED, type Outcome, Place } from "../session/place.ts";
import { fieldNamed, fieldsOf, memberOf, partsOf } from "../shape/parts.ts";
import { concrete, type Issue, type Shape } from "../shape/shape.ts";
import { type Run, validate } from "./bind-value.ts";

/** Records a validator's issues at the places that they concern. */
export function failIssues(root: Place, input: unknown, issues: readonly Issue[]): Outcome {
  const finder = new PlaceFinder();
  for (const { path, message, safe } of issues) {
    let place = root;
    let value = input;
    let holder: unknown;
    for (const key of path) {
      // Below one text, the path is in whatever a transform made of it.
      if (!place.children && (place.isFailed || (place.winner && typeof value !== "object"))) break;
      place = finder.childOf(place, key);
      holder = value;
      value = finder.partOf(holder, place.key);
    }
    // A place that failed has its problem already.
    if (place.isFailed) continue;
    // An optional field may be needed after all. A message of the user's own, or one about a default, says more.
    const isNeeded = place.shape.required || (safe && holder !== undefined && !place.shape.default);
    const isMissing = value === undefined && isNeeded && !place.winner && !place.children;
    if (isMissing) place.fail({ code: "missing", message: "" });
    else place.fail({ code: "validation", message, mayQuote: safe ? undefined : "any" });
  }
  return FAILED;
}

/** Records what a validator threw. A transform that throws gives no path, so the parts are tried to find it. */
export function failThrown(place: Place, error: unknown): typeof FAILED {
  if (place.isFailed) return FAILED;
  const before = place.session.findings.length;
  validateParts(place);
  if (place.session.findings.length === before)
    place.fail({ code: "validation", message: messageOf(error), mayQuote: "any", discreet: "is not valid" });
  return FAILED;
}

/**
 * Finds the problems in the rest of a value of which a part has failed. Part by part, so that no default
 * stands in for the failed one and no check across fields runs. A validator that has no parts gets the whole.
 */
export function validateRest(place: Place, run: Run): void {
  if (place.value === undefined) return;
  if (partsOf(concrete(place.shape)).some(({ check }) => check)) validateParts(place);
  else validate(place, place.value, run);
}

function validateParts(place: Place): void {
  if (place.isFailed && place.value === undefined) return;
  for (const child of place.children ?? []) {
    const { check } = child.shape;
    if (check && !child.isFailed) validate(child, child.value, check);
    else validateParts(child);
  }
  const shape = concrete(place.shape);
  if (shape.kind !== "object" || !shape.completesItself) return;
  const set = new Set(place.children?.map(({ key }) => key));
  const finder = new PlaceFinder();
  for (const { key, label, shape: field } of fieldsOf(shape)) {
    const input = finder.partOf(place.value, key);
    if (!field.check || set.has(key) || !(field.required || field.default || input !== undefined)) continue;
    const unset = Object.assign(new Place(place, key, label, field, []), { value: input });
    validate(unset, input, field.check);
  }
}

/** Follows paths through places and values. It indexes what it passes, as a large list can have many issues. */
class PlaceFinder {
  readonly #childrenOf = rememberedFor(
    ({ children }: Place) => new Map(children?.map((child) => [String(child.key), child])),
  );
  readonly #itemsOf = rememberedFor((set: Set<unknown>) => [...set]);

  childOf(parent: Place, step: unknown): Place {
    const children = this.#childrenOf(parent);
    const exact = children.get(String(step));
    if (exact) return exact;

    const shape = sectionOf(parent.shape);
    if (shape.kind === "list")
      return new Place(parent, step, Number(step), memberOf(shape, String(step)).shape, []);
    if (shape.kind === "map")
      return new Place(parent, step, String(step), { ...shape.value, required: true }, []);
    // A validator's path may spell a field in any way.
    const isField = shape.kind === "object" && Object.hasOwn(shape.fields, String(step));
    const key = (!isField && fieldNamed(shape, { uniform: canonicalKey(String(step)) })?.key) || String(step);
    return (
      children.get(key) ?? new Place(parent, key, toKebabCase(key) || key, memberOf(shape, key).shape, [])
    );
  }

  partOf(value: unknown, key: unknown): unknown {
    if (value instanceof Map) return value.get(key);
    if (value instanceof Set) return this.#itemsOf(value)[Number(key)];
    const isOwn = typeof value === "object" && value !== null && Object.hasOwn(value, String(key));
    return isOwn ? (value as Record<string, unknown>)[String(key)] : undefined;
  }
}

/** For a union that nothing was bound to, the first option speaks for all. */
function sectionOf(shape: Shape): Shape {
  const inner = concrete(shape);
  return inner.kind === "union" && inner.options[0] ? sectionOf(inner.options[0]) : inner;
}
