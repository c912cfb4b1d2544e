import type { Bindable, Shape, Validation } from "@propbind/binder";
import type { Class } from "@propbind/converters";
import { withCallerStack } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import { classError, emptyClassError, readEach } from "./class-error.ts";
import { type ClassProperty, type Constructor, isSwitch, propertiesOf } from "./class-properties.ts";
import { fieldShape } from "./field-shape.ts";
import { instanceShape } from "./instance-shape.ts";
import { loadValidator } from "./load-peers.cjs";
import { type ClassValidator, type Constraint, rulesOf } from "./peers.ts";
import { typeShape } from "./type-shape.ts";

/**
 * Binds to new instances of a class, and has class-validator check them. Initializers are the defaults.
 * @example defineConfig("mail", fromClass(MailConfig))
 */
export function fromClass<T extends object>(type: new () => T): Bindable<T> {
  return withCallerStack(fromClass, () => {
    const validator = loadValidator();
    if (!validator) throw classError("fromClass cannot load class-validator", "Install class-validator.");
    if (typeof type !== "function" || !isFillable(type, validator))
      throw classError(
        "fromClass takes a class whose constructor needs no arguments",
        "Give the properties initializers instead.",
      );
    const shape = shapeOfClass(type, validator, [new Map(), new Map()]);
    if (shape) return shape;
    throw emptyClassError(type);
  });
}

/** The shapes of the classes that have been read: those that report their issues at once, and those that defer them. */
type Seen = readonly [reporting: Map<Class, Shape>, deferring: Map<Class, Shape>];

function shapeOfClass(
  target: Class,
  validator: ClassValidator,
  all: Seen,
  defers = false,
): Shape | undefined {
  if (!isFillable(target, validator)) return undefined;
  const type = target as Constructor;
  const seen = all[defers ? 1 : 0];
  const validate = (input: unknown): Validation => (seen.get(type) as Required<Shape>).validate(input);
  if (seen.has(type)) return seen.get(type);
  const properties = propertiesOf(type, validator);
  if (properties.length === 0) return undefined;
  // A class that contains itself meets this while it is being read.
  seen.set(type, {
    kind: "lazy",
    get: () => seen.get(type) as Shape,
    required: true,
    validate,
    check: validate,
  });

  const fields = readEach(properties, (property) => {
    refuseAsync(property, validator);
    const nested = (inner: Class): Shape | undefined =>
      shapeOfClass(inner, validator, all, defers || property.rules.some(isSwitch));
    return fieldShape(type, property, typeShape(property, nested));
  });
  seen.set(type, instanceShape(type, fields, validator, defers));
  return seen.get(type);
}

/** A class that takes arguments is made by a converter, unless it has constraints and can do without, as with `partial?`. */
function isFillable(type: Class, validator: ClassValidator): boolean {
  if (type.length === 0) return true;
  if (rulesOf(validator, type).length === 0) return false;
  return unlessThrown(() => new (type as Constructor)()) !== undefined;
}

function refuseAsync({ label, rules }: ClassProperty, validator: ClassValidator): void {
  const storage = validator.getMetadataStorage();
  const isAsync = (constraint: Constraint): boolean =>
    constraint.async || constraint.instance.validate.constructor.name === "AsyncFunction";
  if (rules.some((rule) => storage.getTargetValidatorConstraints(rule.constraintCls).some(isAsync)))
    throw classError(
      `${label} has an async constraint, but binding is synchronous`,
      "Run async checks on the loaded config instead.",
    );
}
