import type { Issue } from "@propbind/binder";
import { Secret } from "@propbind/converters";
import type { Constructor } from "./class-properties.ts";
import { classValidator, constraintsOf, isSwitch, type Rule, rulesOf, type Violation } from "./peers.ts";

type Values = Readonly<Record<string, unknown>>;

/**
 * What class-validator has against the properties of one class. Nested classes are asked on their own.
 * With `only`, the other properties are unknown, so constraints that may read them are left out.
 */
export function violationsOf(type: Constructor, values: Values, only?: string): Issue[] {
  const instanceOf = (changes?: Values): Values => Object.assign(new type(), revealed(values), changes);
  const run = (changes?: Values): Violation[] =>
    classValidator().validateSync(instanceOf(changes), { forbidUnknownValues: false });
  const rules = rulesOf(type);
  const rulesFor = (property: string): Rule[] =>
    rules.filter(({ propertyName }) => propertyName === property);

  /** class-validator names the list, so each item is tried alone to find the ones whose origins to show. */
  function pathsOf(property: string, constraint: string): unknown[][] {
    const isEach = rulesFor(property).some(({ each, name }) => each && name === constraint);
    const items = isEach ? entriesOf(reveal(values[property])) : [];
    const fails = (item: unknown): boolean =>
      run({ [property]: [item] }).some((one) => one.property === property && one.constraints?.[constraint]);
    const paths = items.filter(([, item]) => fails(item)).map(([key]) => [property, key]);
    return paths.length > 0 ? paths : [[property]];
  }

  // class-validator exports the name of each of its own constraints, and none of those reads another property.
  const isOwn = (name: unknown): boolean => Object.values(classValidator()).includes(name);
  const isConditional = (rule: Rule): boolean => isSwitch(rule) || Boolean(rule.validateIf);
  const counts = (property: string, constraint: string): boolean =>
    only === undefined || (property === only && !rulesFor(only).some(isConditional) && isOwn(constraint));

  /** `validateSync` lets a constraint pass that gives a promise, so each of the user's own is asked what it gives. */
  function asyncIssues(rule: Rule): Issue[] {
    const { propertyName: property, constraints, constraintCls, each } = rule;
    if (only !== undefined || !constraintCls || isOwn(rule.name)) return [];
    const object = instanceOf();
    const value = object[property];
    const own = rulesFor(property);
    if (!isValidated(own, object, value) || (rule.validateIf && !rule.validateIf(object, value))) return [];
    const samples =
      each && typeof value === "object" ? [...(Object(value).values?.() ?? [value])].slice(0, 1) : [value];
    const context = { targetName: type.name, property, object, value, constraints };
    const results = constraintsOf(rule).flatMap(({ instance }) =>
      samples.map((sample) => instance.validate(sample, context)),
    );
    const promise = results.find((result) => typeof Object(result).then === "function");
    Promise.resolve(promise).catch(() => {});
    return promise
      ? [{ path: [property], message: "has an async constraint, but binding is synchronous" }]
      : [];
  }

  const violations = run().flatMap(({ property, value, constraints = {} }): Issue[] => {
    const failed = Object.entries(constraints).filter(([constraint]) => counts(property, constraint));
    // An unset property whose `ValidateIf` holds fails every constraint. Only a message of the user's own says more.
    // A rule without a name may be any constraint.
    const isStock = ([constraint]: [string, string]): boolean =>
      isOwn(constraint) &&
      !rulesFor(property).some(({ name = constraint, message }) => name === constraint && message);
    if (value === undefined && failed.length > 0 && failed.every(isStock))
      return [{ path: [property], message: "must be set", safe: true }];
    return failed.flatMap(([constraint, message]) =>
      pathsOf(property, constraint).map((path) => ({ path, message: withoutSubject(message, property) })),
    );
  });
  return [...violations, ...rules.flatMap(asyncIssues)];
}

/** Whether the conditions among a property's rules let its validation run. */
export const isValidated = (rules: readonly Rule[], object: object, value: unknown): boolean =>
  rules.every(
    ({ type, constraints: [holds] = [] }) =>
      type !== "conditionalValidation" || (holds as NonNullable<Rule["validateIf"]>)(object, value),
  );

/** Constraints such as `MinLength` are meant for what is inside a Secret. */
function revealed(values: Values): Values {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, reveal(value)]));
}

function reveal(value: unknown): unknown {
  if (value instanceof Secret) return value.reveal();
  if (value instanceof Map) return new Map([...value].map(([key, entry]) => [key, reveal(entry)]));
  if (value instanceof Set) return new Set([...value].map(reveal));
  return Array.isArray(value) ? value.map(reveal) : value;
}

/** The report names the property in the line above, as the sources spell it. */
function withoutSubject(message: string, property: string): string {
  const subject = [`${property} `, `each value in ${property} `].find((start) => message.startsWith(start));
  return message.slice(subject?.length);
}

/** The entries of a Map, or the items of a list with their positions. */
export function entriesOf(value: unknown): [unknown, unknown][] {
  if (value instanceof Map) return [...value];
  return value instanceof Set || Array.isArray(value) ? [...[...value].entries()] : [];
}
