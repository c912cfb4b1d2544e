import type { FieldOptions, Shape, Validation } from "@propbind/binder";
import type { Class, Converter } from "@propbind/converters";
import type { StandardSchema } from "./standard-schema.ts";

export type Check = (input: unknown) => Validation;

/** One schema of valibot or Zod in neutral terms. The schemas inside it are not read yet. */
export interface SchemaNode {
  /**
   * A single value such as `string` or `enum`, a container such as `array` or `object`, `union`, `intersection`,
   * `lazy`, `any`, `null`, `never`, or `wrapper` for a schema that binds as its one part does.
   */
  readonly type: string;
  /** The schemas inside: the wrapped one, options, items, or a map's key and value. */
  readonly parts?: readonly StandardSchema[];
  readonly fields?: Readonly<Record<string, StandardSchema>>;
  /** The schema of further keys or items. `any` takes all, and `never` refuses them. */
  readonly rest?: StandardSchema | "any" | "never";
  /** The keys that the library drops from a record without a word. */
  readonly droppedKeys?: readonly string[];
  /** The schemas that get what a transform has made. They say nothing about the text, and need not be bindable. */
  readonly later?: readonly StandardSchema[];
  /** Gives the schema behind a `lazy` one. */
  readonly behind?: () => StandardSchema;
  readonly discriminator?: string;
  /** The constants of an enum. */
  readonly values?: readonly unknown[];
  /** The members of a TypeScript enum. */
  readonly members?: Readonly<Record<string, unknown>>;
  readonly class?: Class;
  /** Reads the value from one text, whatever the type says. */
  readonly converter?: Converter;
  /** What the schema says beyond its type, such as that it is optional or has a default. */
  readonly traits?: Omit<Shape, "kind">;
  /** An unset field does not get the default of the schema that this one wraps. */
  readonly hidesDefault?: boolean;
  /** What `field`, `secret` and the schema's metadata say about it. */
  readonly options?: FieldOptions & { readonly description?: string; readonly default?: unknown };
  /** Finishes the shape, for a rule that only one library has. */
  readonly adapt?: (shape: Shape) => Shape;
  /** It is refused, but after its parts, so that the problem's name leads to the one that made the whole async. */
  readonly isAsync?: boolean;
  readonly check: Check;
  /** The check without the user's last transforms, if it ends in any that cannot add an issue. */
  readonly checkInput?: Check | undefined;
}

/** Reads the schemas of one library, and throws a ConfigError for what is not that library's. */
export type Reader<Node extends SchemaNode = SchemaNode> = (schema: StandardSchema) => Node;

/** The types of single values that `Bindable` has a shape for, under the same name. */
export const SCALARS = ["string", "number", "integer", "bigint", "boolean", "date"] as const;

/** A function can make a new schema for each level, so lazy schemas are opened only this deep in advance. */
export const LAZY_DEPTH = 4;
