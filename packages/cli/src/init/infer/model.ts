import type { NameElement } from "@propbind/names";

export type Scalar =
  "text" | "boolean" | "integer" | "number" | "duration" | "dataSize" | "url" | "json" | "unknown";

/** A schema, in terms that fit any validator. */
export type Type =
  | { readonly kind: Scalar }
  | { readonly kind: "secret"; readonly inner: readonly Type[] }
  | { readonly kind: "list" | "map"; readonly item: Slot }
  | { readonly kind: "object" | "openObject"; readonly fields: readonly Field[] };

/** A place for a value: a field, the items of a list, or the entries of a map. */
export interface Slot {
  /** Several make a union. */
  readonly types: readonly Type[];
  readonly isOptional?: boolean;
  readonly isNullable?: boolean;
  /** The options of `field()`. */
  readonly env?: string | readonly string[] | undefined;
  readonly isSensitive?: boolean;
  readonly isLiteral?: boolean;
}

export interface Field extends Slot {
  /** One element, or several for the keys below a name that has a value of its own. None for the variables. */
  readonly name: readonly NameElement[];
  readonly comment: readonly string[];
}
