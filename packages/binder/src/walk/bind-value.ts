import { isSetBehind } from "../select/own-variables.ts";
import { classConverter, NULL, ONE_TEXT, select } from "../select/select.ts";
import { FAILED, type Place, UNBOUND } from "../session/place.ts";
import { defaultOf, type Shape, type Validation } from "../shape/shape.ts";
import { absentValue } from "./absent-value.ts";
import { bindAny } from "./bind-any.ts";
import { bindList } from "./bind-list.ts";
import { bindMap } from "./bind-map.ts";
import { bindObject } from "./bind-object.ts";
import { bindPreprocessed } from "./bind-preprocessed.ts";
import { bindScalar } from "./bind-scalar.ts";
import { bindUnion } from "./bind-union.ts";
import { leaveToFallback } from "./fallback.ts";
import { failIssues, failThrown, validateRest } from "./issues.ts";
import { runHandlers } from "./run-handlers.ts";

/**
 * Binds a place: gives its value, UNBOUND or FAILED. `base` is the part of an outer default
 * that lies here. With `create`, an unset value is made from defaults.
 */
export function bindValue(place: Place, base?: unknown, create = false): unknown {
  if (place.session.handlers.length === 0) return bindChecked(place, base, create);
  return runHandlers(place, () => bindChecked(place, base, create));
}

function bindChecked(place: Place, base: unknown, create: boolean): unknown {
  const { session, shape } = place;
  const before = session.findings.length;
  let value = bindShape(place, shape, base);
  if (value === UNBOUND) {
    // A union leaves the option that it tried last, which has neither the union's default nor its validator.
    place.shape = shape;
    if (!create) return UNBOUND;
    value = absentValue(place, true);
  } else {
    if (value !== FAILED) place.value = value;
    place.isFailed = value === FAILED || session.findings.length > before;
    if (place.isFailed && shape.hasFallback) value = leaveToFallback(place, shape, before);
    if (place.isFailed && shape.validate) validateRest(place, shape.validate);
    if (place.isFailed) return FAILED;
    if (shape.validate) value = validate(place, value, shape.validate);
  }
  if (session.findings.length > before) return FAILED;
  return shape.verify && value !== UNBOUND ? validate(place, value, shape.verify) : value;
}

/** Binds a place as `shape`, which is its own or one behind it: a lazy one, or an option of a union. */
export function bindShape(place: Place, shape: Shape, outerBase: unknown): unknown {
  const selected = select(place, shape);
  if (selected === NULL) return null;
  const converter = selected === ONE_TEXT && classConverter(place, shape);
  if (converter) return bindScalar(place, { kind: "scalar", converter });
  if (shape.preprocess) return bindPreprocessed(place, shape, outerBase, selected);
  return selected ?? bindSelected(place, shape, outerBase);
}

/** Binds a place from the nodes that were selected for `shape`. */
export function bindSelected(place: Place, shape: Shape, outerBase: unknown): unknown {
  if (shape.kind === "scalar") return bindScalar(place, shape);
  if (shape.kind === "list") return bindList(place, shape);
  if (place.nodes.length === 0 && !hasFields(place, shape)) return UNBOUND;
  if (shape.kind === "any") return bindAny(place);
  const base = outerBase ?? defaultOf(shape);
  switch (shape.kind) {
    case "object":
      return bindObject(place, shape, base);
    case "map":
      return bindMap(place, shape, base);
    case "union":
      return bindUnion(place, shape, base);
    case "lazy":
      return bindShape(place, shape.get(), base);
  }
}

/** An object can be set without a key of its own, through a field's variable or a deprecated key. */
const hasFields = (place: Place, shape: Shape): boolean =>
  shape.kind === "object" ||
  (shape.kind === "lazy" && isSetBehind(place, shape)) ||
  (shape.kind === "union" &&
    (shape.discriminator !== undefined || shape.options.some((option) => hasFields(place, option))));

/** Binds a place as one of the shapes behind its own, which it keeps from then on, with what its field says. */
export function bindAs(place: Place, inner: Shape, base: unknown): unknown {
  const { sensitive, required, env, literal } = place.shape;
  place.shape = {
    ...inner,
    sensitive: sensitive || inner.sensitive,
    required,
    env: env ?? inner.env,
    literal: literal ?? inner.literal,
  };
  return bindShape(place, inner, base);
}

export type Run = (input: unknown) => Validation;

/** Runs a validator on a bound value, and records its issues at the places that they concern. */
export function validate(place: Place, input: unknown, run: Run): unknown {
  let result: Validation;
  try {
    result = run(input);
  } catch (error) {
    return failThrown(place, error);
  }
  return result.issues ? failIssues(place, input, result.issues) : result.value;
}
