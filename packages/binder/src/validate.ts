import { canonicalKey, toKebabCase } from "@propbind/names";
import { fieldsOf } from "./fields.ts";
import { FAILED, Place } from "./place.ts";
import type { Session } from "./session.ts";
import { concrete, type Issue, type Shape, type Validation } from "./shape.ts";

/** Runs a validator on a bound value, and records its issues at the places that they concern. */
export function validate(
  session: Session,
  place: Place,
  input: unknown,
  run: (input: unknown) => Validation,
): unknown {
  let result: Validation;
  try {
    result = run(input);
  } catch (error) {
    if (!holdsFailure(input)) session.findings.push(thrownFinding(place, input, error));
    return FAILED;
  }
  if (!result.issues) return result.value;
  const finder = new PlaceFinder();
  for (const issue of result.issues) record(session, finder, place, input, issue);
  return FAILED;
}

function record(
  session: Session,
  finder: PlaceFinder,
  root: Place,
  input: unknown,
  { path, message, safe }: Issue,
): void {
  let place = root;
  let value = input;
  for (const key of path) {
    // Below one text, the path is in whatever a transform made of it.
    if (value === FAILED || (place.property && !place.children && typeof value !== "object")) break;
    place = finder.childOf(place, key);
    value = finder.partOf(value, place.key);
  }
  // A value that could not be converted has its problem already.
  if (holdsFailure(value) && session.findings.length > 0) return;
  const isMissing = value === undefined && place.shape.required;
  session.findings.push(
    isMissing
      ? { code: "missing", place, message: "" }
      : { code: "validation", place, message, mayQuote: safe ? undefined : "any" },
  );
}

/** A transform that throws gives no path, so the parts are tried until the one that throws is found. */
function thrownFinding(place: Place, input: unknown, error: unknown): Session["findings"][number] {
  const finder = new PlaceFinder();
  for (const child of place.children ?? []) {
    const part = finder.partOf(input, child.key);
    try {
      child.shape.check?.(part);
    } catch (inner) {
      return thrownFinding(child, part, inner);
    }
  }
  const message = error instanceof Error ? error.message : String(error);
  return { code: "validation", place, message, mayQuote: "any", discreet: "is not valid" };
}

function holdsFailure(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value !== "object" || value === null || seen.has(value)) return value === FAILED;
  seen.add(value);
  const parts = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  return parts.some((part) => holdsFailure(part, seen));
}

/** Follows paths through places and values. It indexes what it passes, as a large list can have many issues. */
class PlaceFinder {
  readonly #places = new Map<Place, Map<string, Place>>();
  readonly #sets = new Map<Set<unknown>, unknown[]>();

  childOf(parent: Place, step: unknown): Place {
    const children =
      this.#places.get(parent) ?? new Map(parent.children?.map((child) => [String(child.key), child]));
    this.#places.set(parent, children);
    const exact = children.get(String(step));
    if (exact) return exact;

    const shape = sectionOf(parent.shape);
    if (shape.kind === "list")
      return new Place(parent, step, Number(step), shape.items?.[Number(step)] ?? { kind: "any" }, []);
    const fields = shape.kind === "object" ? fieldsOf(shape) : [];
    const field = fields.find(({ label }) => canonicalKey(label) === canonicalKey(String(step)));
    if (field) return children.get(field.key) ?? new Place(parent, field.key, field.label, field.shape, []);
    if (shape.kind === "map")
      return new Place(parent, step, String(step), { ...shape.value, required: true }, []);
    return new Place(parent, step, toKebabCase(String(step)), { kind: "any" }, []);
  }

  partOf(value: unknown, key: unknown): unknown {
    if (value instanceof Map) return value.get(key);
    if (value instanceof Set) {
      if (!this.#sets.has(value)) this.#sets.set(value, [...value]);
      return this.#sets.get(value)?.[Number(key)];
    }
    const isOwn = typeof value === "object" && value !== null && Object.hasOwn(value, String(key));
    return isOwn ? (value as Record<string, unknown>)[String(key)] : undefined;
  }
}

/** For a union that nothing was bound to, the first option speaks for all. */
function sectionOf(shape: Shape): Shape {
  const inner = concrete(shape);
  return inner.kind === "union" && inner.options[0] ? sectionOf(inner.options[0]) : inner;
}
