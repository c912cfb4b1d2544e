import { Bindable, type Shape, type Validation } from "@propbind/binder";
import type { Class } from "@propbind/converters";
import { canonicalKey } from "@propbind/names";
import { within } from "@propbind/names/internal";
import { ConfigError, withCallerStack } from "@propbind/problems";
import { attempt, unlessThrown } from "@propbind/problems/internal";
import { classError, emptyClassError } from "./class-error.ts";
import { type ClassProperty, type Constructor, holdsSecret, propertiesOf } from "./class-properties.ts";
import { type Field, instanceShape } from "./instance-shape.ts";
import { type Constraint, classValidator, constraintsOf, isSwitch, rulesOf } from "./peers.ts";
import { transformShape } from "./transform-shape.ts";
import { typeShape } from "./type-shape.ts";

/**
 * Binds to new instances of a class, and has class-validator check them. Initializers are the defaults.
 * @example defineConfig("mail", fromClass(MailConfig))
 */
export function fromClass<T extends object>(type: new () => T): Bindable<T> {
  return withCallerStack(fromClass, () => {
    // A missing library is reported before anything about the class.
    classValidator();
    if (typeof type !== "function" || !isFillable(type))
      throw classError(
        "fromClass takes a class whose constructor needs no arguments",
        "Give the properties initializers instead.",
      );
    const shape = shapeOfClass(type, [new Map(), new Map()]);
    if (shape) return shape;
    throw emptyClassError(type);
  });
}

/** The shapes of the classes that have been read: those that report their issues at once, and those that defer them. */
type Seen = readonly [reporting: Map<Class, Shape>, deferring: Map<Class, Shape>];

function shapeOfClass(target: Class, all: Seen, defers = false): Shape | undefined {
  if (!isFillable(target)) return undefined;
  const type = target as Constructor;
  const seen = all[defers ? 1 : 0];
  const get = (): Shape => seen.get(type) as Shape;
  const validate = (input: unknown): Validation => (get() as Required<Shape>).validate(input);
  if (seen.has(type)) return get();
  const properties = propertiesOf(type);
  if (properties.length === 0) return undefined;
  // A class that contains itself meets this while it is being read.
  seen.set(type, { kind: "lazy", get, required: true, validate, check: validate });

  function fieldOf(property: ClassProperty): Field {
    refuseAsync(property);
    const nested = (inner: Class): Shape | undefined =>
      shapeOfClass(inner, all, defers || property.rules.some(isSwitch));
    const typed = typeShape(property, nested);
    return { ...property, typed, shape: fieldShape(type, property, typed) };
  }
  // If any properties are refused, one error names them all.
  const fields = properties.map((one) => attempt(() => within(one.key, () => fieldOf(one))));
  const refused = fields.flatMap((field) => (field instanceof ConfigError ? field.problems : []));
  if (refused.length > 0) throw new ConfigError(refused);
  seen.set(type, instanceShape(type, fields as Field[], defers));
  return get();
}

/** A class that takes arguments is made by a converter, unless it has constraints and can do without, as with `partial?`. */
function isFillable(type: Class): boolean {
  if (type.length === 0) return true;
  if (rulesOf(type).length === 0) return false;
  return unlessThrown(() => new (type as Constructor)()) !== undefined;
}

function refuseAsync({ label, rules }: ClassProperty): void {
  const isAsync = (constraint: Constraint): boolean =>
    constraint.async || constraint.instance.validate.constructor.name === "AsyncFunction";
  if (rules.flatMap(constraintsOf).some(isAsync))
    throw classError(
      `${label} has an async constraint, but binding is synchronous`,
      "Run async checks on the loaded config instead.",
    );
}

/** The shape of a property's value, with the default, the transforms and the options of that property. */
function fieldShape(type: Constructor, property: ClassProperty, typed: Shape): Shape {
  const { key, initial, rules, transforms } = property;
  const { type: _, ...options } = property.options;
  const isConditional = rules.some((rule) => rule.type === "conditionalValidation" || rule.validateIf);
  const shape = transforms.length > 0 ? { ...transformShape(property, typed), isTransformed: true } : typed;

  const traits = {
    required: initial === undefined && !isConditional && (typed.required ?? !typed.default),
    nullable: shape.nullable || isConditional || initial === null,
    ...(holdsSecret(property) && { sensitive: true }),
    ...(initial != null && { default: () => new type()[key] }),
  };
  const env = options.env ?? exposedVariable(property);
  return Bindable.field({ ...shape, ...traits }, env ? { ...options, env } : options);
}

/** The variable that `@Expose({ name: "DB_HOST" })` names. Another key cannot be followed, and would leave the default in place. */
function exposedVariable({ key, label, exposedAs }: ClassProperty): string | undefined {
  if (exposedAs === undefined || /^[A-Z][A-Z\d_]*$/.test(exposedAs)) return exposedAs;
  if (canonicalKey(exposedAs) === canonicalKey(key)) return undefined;
  throw classError(
    `${label} is exposed as ${exposedAs}, but a property binds by its own name`,
    "Rename the property or the key. Only a variable's name, such as DB_HOST, is read from @Expose.",
  );
}
