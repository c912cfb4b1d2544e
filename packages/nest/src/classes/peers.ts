// The parts of class-validator and class-transformer that propbind uses.
import type { Class } from "@propbind/converters";
import { classError } from "./class-error.ts";
import { loadValidator } from "./load-peers.cjs";

/** One decorator of class-validator on one property. */
export interface Rule {
  /** `customValidation` for a constraint, `conditionalValidation` for `IsOptional` and `ValidateIf`, and others. */
  readonly type: string;
  /** Such as `isInt`. */
  readonly name?: string;
  readonly propertyName: string;
  readonly constraints?: readonly unknown[];
  readonly constraintCls?: Class;
  readonly each?: boolean;
  /** The user's own, in place of the constraint's. */
  readonly message?: unknown;
  /** The option of that name, which switches this one constraint off. */
  readonly validateIf?: (object: object, value: unknown) => unknown;
}

export interface Constraint {
  readonly async: boolean;
  readonly instance: { validate(value: unknown, context: object): unknown };
}

export interface Violation {
  readonly property: string;
  readonly value?: unknown;
  /** The messages, by the name of their constraint. */
  readonly constraints?: Readonly<Record<string, string>>;
}

export interface ClassValidator {
  validateSync(instance: object, options: { readonly forbidUnknownValues: boolean }): Violation[];
  getMetadataStorage(): {
    getTargetValidationMetadatas(type: Class, schema: "", always: boolean, strictGroups: boolean): Rule[];
    getTargetValidatorConstraints(constraint: Class | undefined): Constraint[];
  };
}

export type Transform = (call: {
  value: unknown;
  key: string;
  obj: object;
  type: 0;
  options: object;
}) => unknown;

export interface TypeMetadata {
  readonly typeFunction?: (context: object) => Class;
  readonly options?: { readonly discriminator?: unknown };
}

export interface TransformerStorage {
  readonly _typeMetadatas: ReadonlyMap<Class, ReadonlyMap<string, unknown>>;
  readonly _transformMetadatas: ReadonlyMap<Class, ReadonlyMap<string, unknown>>;
  findTypeMetadata(type: Class, key: string): TypeMetadata | undefined;
  findExposeMetadata(type: Class, key: string): { readonly options?: { readonly name?: string } } | undefined;
  /** `0` is the direction from a plain object to a class. */
  findTransformMetadatas(type: Class, key: string, direction: 0): { readonly transformFn: Transform }[];
}

let loaded: ClassValidator | undefined;

/** class-validator, which is loaded on first use. */
export function classValidator(): ClassValidator {
  loaded ??= loadValidator();
  if (!loaded) throw classError("fromClass cannot load class-validator", "Install class-validator.");
  return loaded;
}

/** The decorators of class-validator on a class and its base classes. */
export const rulesOf = (type: Class): Rule[] =>
  classValidator().getMetadataStorage().getTargetValidationMetadatas(type, "", false, false);

/** The objects that check a value for a rule. */
export const constraintsOf = (rule: Rule): Constraint[] =>
  classValidator().getMetadataStorage().getTargetValidatorConstraints(rule.constraintCls);

/** Whether `@ValidateIf` can switch a property's validation off. `@IsOptional` does so only where there is no value. */
export const isSwitch = ({ type, name }: Rule): boolean =>
  type === "conditionalValidation" && name !== "isOptional";
