import { Bindable, classShape, type Shape } from "@propbind/binder";
import { type Class, enumConverter } from "@propbind/converters";
import { fromSchema } from "@propbind/validation";
import { classError, emptyClassError } from "./class-error.ts";
import { type ClassProperty, holdsSecret } from "./class-properties.ts";
import type { Rule } from "./peers.ts";

/** Gives the shape of a nested class, or nothing if the class has no properties to bind. */
type Nested = (type: Class) => Shape | undefined;

const PRIMITIVES = new Map<unknown, Shape>([
  [String, Bindable.string],
  [Number, Bindable.number],
  [Boolean, Bindable.boolean],
  [BigInt, Bindable.bigint],
]);

const STATE_IT = "or state it with @ConfigField({ type })";

/** The shape of a property's value: from `ConfigField`, else its types, its constraints and its initializer. */
export function typeShape(property: ClassProperty, nested: Nested): Shape {
  const { label, declared, stated, initial, options } = property;
  if (options.type) return "~standard" in options.type ? fromSchema(options.type) : options.type;
  if (options.converter) return Bindable.of(options.converter);
  if (property.hasSubtypes)
    throw classError(
      `${label} has a discriminator in @Type, or a function that reads the object, and fromClass does not choose among subclasses`,
      "State it with @ConfigField({ type }), as a variant of valibot or a discriminatedUnion of Zod.",
    );
  // As in class-transformer, a `Transform` gets the text unless a `Type` converts it first.
  if (property.transforms.length > 0 && !stated)
    return PRIMITIVES.has(declared) || holdsSecret(property) ? Bindable.string : Bindable.any;
  if (declared === Function && !stated && initial == null)
    throw classError(
      `the type of ${label} cannot be known: TypeScript records only Function for a class that is imported as a type`,
      `Import the class without the word type, ${STATE_IT}.`,
    );
  return declaredShape(property, nested);
}

function declaredShape({ label, declared, stated, initial, rules }: ClassProperty, nested: Nested): Shape {
  const eachRules = rules.filter(({ each }) => each);
  const isArray = rules.some(({ name }) => name === "isArray");
  const isList = isArray || eachRules.length > 0;
  const type = known(declared) ?? classOf(initial) ?? (isList ? Array : undefined);

  if (type === Array || type === Set || type === Map) {
    const [first] = (initial as { values(): Iterable<unknown> } | undefined)?.values() ?? [];
    const item = valueShape(stated ?? classOf(first), eachRules, nested);
    if (!item)
      throw classError(
        `the type of the items of ${label} cannot be known: TypeScript records only ${type.name}`,
        `Add @Type(() => Item) or a constraint such as @IsString({ each: true }), ${STATE_IT}.`,
      );
    if (type === Map) return { kind: "map", value: item, as: "Map" };
    if (type === Set) return Bindable.setOf(item);
    // TypeScript records Object for both `Record<string, Item>` and `Item[] | null`.
    const mayBeRecord = declared === Object && !isArray && !Array.isArray(initial) && item.kind !== "scalar";
    return mayBeRecord
      ? { kind: "union", options: [Bindable.listOf(item), { kind: "map", value: item }] }
      : Bindable.listOf(item);
  }
  const shape = valueShape(stated ?? type, rules, nested);
  if (shape) return shape;
  throw declared
    ? classError(
        `the type of ${label} cannot be known: TypeScript records only Object for a union, an interface or a record`,
        `Add a constraint such as @IsInt(), or @Type(() => Class), ${STATE_IT}.`,
      )
    : classError(
        `the type of ${label} cannot be known: it has no decorator metadata`,
        `Give it a decorator and compile with emitDecoratorMetadata, with reflect-metadata loaded, ${STATE_IT}.`,
      );
}

const known = (type: Class | undefined): Class | undefined =>
  type === Object || type === Function ? undefined : type;

const classOf = (value: unknown): Class | undefined =>
  value == null ? undefined : known((value as object).constructor as Class);

function valueShape(type: Class | undefined, rules: readonly Rule[], nested: Nested): Shape | undefined {
  if (!known(type)) return ruleShape(rules);
  const primitive = PRIMITIVES.get(type);
  if (!primitive) {
    const scalar = classShape(type as Class);
    const shape = typeof scalar.converter.type === "string" ? scalar : nested(type as Class);
    if (!shape && rules.some((rule) => rule.type === "nestedValidation"))
      throw emptyClassError(type as Class);
    // A class that has neither a built-in converter nor properties is left to a converter of the load.
    return shape ?? scalar;
  }
  const narrower = ruleShape(rules);
  const isChoice = narrower?.kind === "scalar" && narrower.converter.type === "enum";
  return isChoice || (type === Number && narrower === Bindable.integer) ? narrower : primitive;
}

/** The constraints that accept only one type. The narrower type comes first. */
const CONSTRAINTS: readonly [RegExp, Shape][] = [
  [/^isInt$/, Bindable.integer],
  [/^(isNumber|min|max|isPositive|isNegative|isDivisibleBy)$/, Bindable.number],
  [/^isBoolean$/, Bindable.boolean],
  [/^(isDate|minDate|maxDate)$/, Bindable.date],
  [
    /^(is\w*String|isEmail|isUrl|isIp|isFqdn|isPort|isUuid|matches|contains|(is|min|max)Length)$/,
    Bindable.string,
  ],
];

/** The single value that class-validator's decorators ask for, if they say. */
function ruleShape(rules: readonly Rule[]): Shape | undefined {
  const choice = rules.find(({ name }) => name === "isEnum" || name === "isIn");
  if (choice) return choiceShape(choice.constraints?.[0] as Readonly<Record<string, string>>);
  return CONSTRAINTS.find(([names]) => rules.some(({ name = "" }) => names.test(name)))?.[1];
}

/** From a list of constants or a TypeScript enum, whose reverse entries for numbers are left out. */
function choiceShape(choices: Readonly<Record<string, string>>): Shape {
  if (Array.isArray(choices)) return Bindable.enumOf(choices.filter((value) => value != null));
  const members = Object.entries(choices).filter(([name]) => Number.isNaN(Number(name)));
  const values = members.map(([, value]) => value);
  return { kind: "scalar", converter: enumConverter(values, Object.fromEntries(members)) };
}
