import { Bindable, type Issue, type Shape, type Validation } from "@propbind/binder";
import { isPlainObject } from "@propbind/sources/internal";
import type { ClassProperty, Constructor } from "./class-properties.ts";
import { isSwitch } from "./peers.ts";
import { entriesOf, isValidated, violationsOf } from "./violations.ts";

/** `typed` is the shape of the property's type, without its transforms and options. */
export type Field = ClassProperty & { readonly shape: Shape; readonly typed: Shape };

/** The issues of the instances below a `@ValidateIf`. They count only once the class that has it knows its other values. */
const deferred = new WeakMap<object, readonly Issue[]>();

function deferredIn(value: unknown): readonly Issue[] {
  const below = isPlainObject(value) ? Object.entries(value) : entriesOf(value);
  return deferred.get(value as object) ?? below.flatMap(([key, member]) => under(key, deferredIn(member)));
}

/** Issues about a member, as issues about what holds it. */
export const under = (key: unknown, issues: readonly Issue[]): Issue[] =>
  issues.map((issue) => ({ ...issue, path: [key, ...issue.path] }));

/** The shape that makes instances of a class from its fields, and has class-validator check them. */
export function instanceShape(type: Constructor, fields: readonly Field[], defers: boolean): Shape {
  /** The results of the fields' own validators, which the binder runs on what the sources set. */
  const finished = new WeakSet<object>();

  /** Finishes what no source set: an empty section, an initializer's instance, or the default of a stated type. */
  function complete({ key, shape: field, typed }: Field, given: unknown): Validation {
    const value = given === undefined ? new type()[key] : given;
    if (value === undefined) {
      if (field.required) return { issues: [{ path: [], message: "must be set", safe: true }] };
      return field.default ? (field.validate?.(field.default()) ?? { value: field.default() }) : { value };
    }
    const isSection = field.kind === "lazy" || (field.kind === "object" && field.type !== undefined);
    const isOpen = typeof value === "object" && value !== null && !finished.has(value);
    const isMade = field.required && (field.kind === "object" || field.kind === "map");
    // As in class-transformer, no transform gets an initializer.
    const { validate } = given === undefined ? typed : field;
    return (isOpen && (isSection || isMade) && validate?.(value)) || { value };
  }

  function validate(input: unknown): Validation {
    const values: Record<string, unknown> = {};
    const issues: Issue[] = [];
    const unsound = new Set<unknown>();
    for (const field of fields) {
      const { key } = field;
      const result = complete(field, Reflect.get(Object(input), key));
      if (result.issues) unsound.add(key);
      else if (result.value !== undefined) values[key] = result.value;
      issues.push(...under(key, result.issues ?? []));
    }
    issues.push(...violationsOf(type, values).filter(({ path }) => !unsound.has(path[0])));
    const instance = input instanceof type ? input : Object.assign(new type(), values);
    for (const { key, rules } of fields)
      if ((defers || rules.some(isSwitch)) && isValidated(rules, instance, values[key]))
        issues.push(...under(key, deferredIn(values[key])));
    if (defers) deferred.set(instance, issues);
    return issues.length > 0 && !defers ? { issues } : { value: instance };
  }

  /** Checks one field without the others, for a report in which another has failed. */
  function checkAlone(field: Field, input: unknown): Validation {
    const { key, shape } = field;
    if (defers) return { value: input };
    const result = complete(field, input);
    if (result.issues || shape.validate) return result;
    const issues = violationsOf(type, { [key]: result.value }, key);
    return issues.length > 0
      ? { issues: issues.map((one) => ({ ...one, path: one.path.slice(1) })) }
      : result;
  }

  function partOf(field: Field): [string, Shape] {
    const { key, shape } = field;
    const own = shape.validate;
    const remember = (input: unknown): Validation => {
      const result = (own as NonNullable<typeof own>)(input);
      if (!result.issues && Object(result.value) === result.value) finished.add(result.value as object);
      return result;
    };
    return [key, { ...shape, validate: own && remember, check: (input) => checkAlone(field, input) }];
  }

  const object = Bindable.object(Object.fromEntries(fields.map(partOf)));
  const traits = { type, completesItself: true, required: true, isTransformed: true };
  return { ...object, ...traits, validate, check: validate } as Shape;
}
