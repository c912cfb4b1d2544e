import type { Class, Converter } from "@propbind/converters";
import type { Problem } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";

/** What a user can say about a field, beyond its type. */
export interface FieldOptions {
  /** A further variable that sets it, such as `DATABASE_URL`. It ranks as the environment does. Of several, the first that is set counts. */
  readonly env?: string | readonly string[];
  /** Masks its value, and all values below it, in every report. */
  readonly sensitive?: boolean;
  /** Warns when it is set. Its value also binds to `replacement`: a sibling field, or a full name. */
  readonly deprecated?: { readonly reason?: string; readonly replacement?: string };
  /** Reads it from one text, whatever its type. */
  readonly converter?: Converter;
  /** Separates the items of a list that is written as one text. A comma unless stated. */
  readonly delimiter?: string;
  /** Takes the text as written, here and below: `${...}` is not resolved, and nothing in it gets a warning. */
  readonly literal?: boolean;
  /** The full name of a section from which an object, or each entry of a list or map, takes the keys that it lacks. */
  readonly inherits?: string;
}

/** Something that a validator found. `path` holds field names, map keys and list positions. */
export interface Issue {
  readonly path: readonly unknown[];
  readonly message: string;
  /** The message is known to quote no input, so it is not searched for secrets. */
  readonly safe?: boolean;
  /** @internal Zod's issue with a number or a date that is out of range, or with a list that is too long. */
  readonly isPastBound?: boolean;
}

export type Validation =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** What any shape can have. */
export interface Traits extends Omit<FieldOptions, "converter" | "delimiter"> {
  readonly description?: string;
  /** Its absence is a problem. A required object or map is created empty instead. */
  readonly required?: boolean;
  readonly nullable?: boolean;
  readonly default?: () => unknown;
  /** @internal A default that an unset field does not get, as in `.default(1).optional()`. It counts only while it is `default` too. */
  readonly hiddenDefault?: (() => unknown) | undefined;
  /** The validator replaces a bad value, so a bad value is no problem. */
  readonly hasFallback?: boolean;
  /** @internal The default for a bad value. With `isInput`, the validator refuses no text, so it is given that default instead. */
  readonly fallback?: Pick<Traits, "default"> & { readonly isInput?: boolean };
  /** The user's code makes or fills the result, which may thus be the user's own object and is never frozen. */
  readonly isTransformed?: boolean;
  /** Checks the bound value and gives the final one. */
  readonly validate?: (input: unknown) => Validation;
  /** Checks the final value, if all else went well. */
  readonly verify?: (value: unknown) => Validation;
  /** Validates this part alone: to try the options of a union, or when another part has failed. */
  readonly check?: (input: unknown) => Validation;
  /** @internal The same without the user's last transforms, which refuse a value only by throwing. */
  readonly checkInput?: ((input: unknown) => Validation) | undefined;
  /** @internal Its `check` words a refusal as the user wrote it. */
  readonly hasOwnMessage?: boolean | undefined;
  /** @internal The schema makes a boolean of its text as JavaScript does, for which any text is true. */
  readonly coercesText?: boolean;
  /** @internal */
  readonly preprocess?: Preprocess | undefined;
}

/** @internal The hook for a function of the user's that gets a value before its schema does, and expects text. */
export interface Preprocess {
  /** How the one text is read that may stand for a whole section or list. */
  readonly text: ScalarShape;
  /** What stands for a required section that no source sets, if the function accepts it. */
  readonly empty?: (() => unknown) | undefined;
  /**
   * Gives the validator's input for what was bound as text. With `isQuick`, it does not mind which problem a bad value gets.
   * `onDoubt` takes the warning for an input that is valid, but may not be what the function's writer meant.
   */
  prepare(
    value: unknown,
    isQuick: boolean,
    onDoubt: (doubt: Pick<Problem, "code" | "message" | "hint">) => void,
  ): unknown;
}

export interface ScalarShape extends Traits {
  readonly kind: "scalar";
  readonly converter: Converter;
  /** The converter is the field's own, so one given to the load does not replace it. */
  readonly pinned?: boolean;
  /** Blank text is unset, unless no source has anything else: the schema then gets it, and decides. */
  readonly getsBlankLast?: boolean;
  /** @internal Blank text is never its value. */
  readonly takesNoBlank?: boolean;
}

/** Text, or nested objects and arrays of text. */
export interface AnyShape extends Traits {
  readonly kind: "any";
}

export interface ListShape extends Traits {
  readonly kind: "list";
  /** The first items of a tuple. */
  readonly items?: readonly Shape[];
  /** Every further item. */
  readonly item?: Shape;
  readonly as?: "Set";
  readonly delimiter?: string;
}

export interface MapShape extends Traits {
  readonly kind: "map";
  readonly key?: Converter;
  readonly value: Shape;
  readonly as?: "Map";
  /** Keys that the validator would drop without a word. They are reported instead. */
  readonly refusedKeys?: readonly string[];
  /** @internal Tells the keys that it describes. The others pass through, with untyped values. */
  readonly describes?: (key: string) => boolean;
}

export interface ObjectShape extends Traits {
  readonly kind: "object";
  readonly fields: Readonly<Record<string, Shape>>;
  /** Takes the keys that are no field. */
  readonly rest?: MapShape;
  /** Keys that are no field are errors, whatever `unknownKeys` says. */
  readonly strict?: boolean;
  /** A validator or a class fills in the defaults and reports what is missing. */
  readonly completesItself?: boolean;
  /** The class that it makes. A converter for that class reads it from one text. */
  readonly type?: Class;
  /** Makes the result from the bound fields, if they had no problem. */
  readonly build?: (fields: Readonly<Record<string, unknown>>) => Validation;
}

export interface UnionShape extends Traits {
  readonly kind: "union";
  readonly options: readonly Shape[];
  /** The field that tells the options apart. */
  readonly discriminator?: string;
  /** @internal Its validator does not know of the discriminator, and would report the issues of all options. */
  readonly isPlain?: boolean;
  /** @internal Its options are forms of one object: its default patches any of them, and text in its place is a wrong value. */
  readonly isOneObject?: boolean;
}

export interface LazyShape extends Traits {
  readonly kind: "lazy";
  /** Gives the same shape each time. */
  readonly get: () => Shape;
}

/** A neutral description of a value: all that the binder knows of any schema. */
export type Shape = ScalarShape | AnyShape | ListShape | MapShape | ObjectShape | UnionShape | LazyShape;

/** A shape's default, for a look ahead of the validator. One that throws is reported only if the validator needs it. */
export const defaultOf = (shape: Shape): unknown => shape.default && unlessThrown(() => shape.default?.());

/** Whether a field that nothing sets gets a default. In Zod 3, `.default(1).optional()` gets none. */
export const usesDefault = (shape: Shape): boolean =>
  shape.default !== undefined && shape.default !== shape.hiddenDefault;

/** The shape behind any lazy ones. */
export function concrete(shape: Shape): Exclude<Shape, LazyShape> {
  return shape.kind === "lazy" ? concrete(shape.get()) : shape;
}

/** What a check says about a value, or undefined if it throws. That is reported when the validator itself runs. */
export const outcomeOf = (check: Traits["check"], value: unknown): Validation | undefined =>
  check && unlessThrown(() => check(value));

/** Whether a check accepts a value. */
export function passes(check: Traits["check"], value: unknown): boolean {
  const outcome = outcomeOf(check, value);
  return outcome !== undefined && !outcome.issues;
}
