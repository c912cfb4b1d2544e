import { Bindable, type Shape } from "@propbind/binder";
import { canonicalKey } from "@propbind/names";
import { classError } from "./class-error.ts";
import { type ClassProperty, type Constructor, holdsSecret } from "./class-properties.ts";
import { transformShape } from "./transform-shape.ts";

/** The shape of a property's value, with the default, the transforms and the options of that property. */
export function fieldShape(type: Constructor, property: ClassProperty, typed: Shape): Shape {
  const { key, initial, rules, transforms } = property;
  const { type: _, ...options } = property.options;
  const isConditional = rules.some((rule) => rule.type === "conditionalValidation" || rule.validateIf);
  const shape = transforms.length > 0 ? transformShape(property, typed) : typed;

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
