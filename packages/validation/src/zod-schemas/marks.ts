import type { Converter } from "@propbind/converters";

/** The key, in a Zod schema's definition, of the options that `field` gave it. Zod's copies keep it. */
export const FIELD: unique symbol = Symbol.for("propbind.zod.field");

/** The key that tells a transform function of propbind/zod from the user's. It holds a `Helper`. */
export const HELPER: unique symbol = Symbol.for("propbind.zod.helper");

/** What a schema of propbind/zod asks of the binder: to convert its text, or to keep it secret. */
export interface Helper {
  readonly converter?: Converter;
  readonly sensitive?: true;
}
