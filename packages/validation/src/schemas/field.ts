import type { FieldOptions } from "@propbind/binder";
import type { Converter } from "@propbind/converters";
import type { BaseMetadata } from "valibot";

// As an interface that no entry exports, it would stop a user who exports a schema under `declaration: true`.
/** The valibot action that `field` makes. */
export type FieldAction<T> = BaseMetadata<T> & { readonly type: "propbind"; readonly options: FieldOptions };

/** The action of `duration()` and its relatives. Unlike a field's own converter, a load can replace this one. */
export type BuiltInAction<T> = FieldAction<T> & { readonly builtIn?: Converter };

/**
 * Says how a field is bound. It goes in a pipe, and changes nothing about validation.
 * @example v.pipe(url(), field({ env: "DATABASE_URL" }))
 */
export function field<T>(options: FieldOptions): FieldAction<T> {
  return { kind: "metadata", type: "propbind", reference: field, options };
}
