import type { BinderOptions } from "@propbind/binder";
import type { Environment, EnvironmentOptions } from "@propbind/environment";
import type { ConfigDefinition } from "./define-config.ts";
import type { Overrides } from "./overrides.ts";

export interface LoadOptions<Definitions = unknown>
  extends EnvironmentOptions,
    Pick<BinderOptions, "converters" | "handlers"> {
  /** One that is already loaded. The options that find or give values, `variables` too, are then not used. */
  readonly environment?: Environment;
  /** Values above every other source, in the shape of the result. A key with a dot is a property's name. */
  readonly overrides?: Overrides<Definitions>;
  /** `false` gives a plain value with mutable types, for libraries that write to their options. */
  readonly freeze?: boolean;
}

/** What `loadConfig` gives for an object of definitions: each one's value, under the same key. */
export type Config<Definitions> = {
  readonly [K in keyof Definitions as Definitions[K] extends ConfigDefinition
    ? K
    : never]: Definitions[K] extends ConfigDefinition<infer T> ? DeepReadonly<T> : never;
};

/** What `loadConfig` gives with `freeze: false`. */
export type MutableConfig<Definitions> = {
  -readonly [K in keyof Definitions as Definitions[K] extends ConfigDefinition
    ? K
    : never]: Definitions[K] extends ConfigDefinition<infer T> ? T : never;
};

/**
 * The type of one definition's value.
 * @example function send(settings: InferConfig<typeof mail>) {}
 */
export type InferConfig<Definition extends ConfigDefinition> =
  Definition extends ConfigDefinition<infer T> ? DeepReadonly<T> : never;

/** `T` with nothing to write to. Instances of classes keep their own type. */
export type DeepReadonly<T> = T extends string | number | bigint | boolean | symbol | null | undefined
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, DeepReadonly<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<DeepReadonly<V>>
      : T extends readonly (infer Item)[]
        ? // Only a tuple is mapped: on a list, TypeScript would expand `Json = string | Json[]` without end.
          Item[] extends T
          ? readonly DeepReadonly<Item>[]
          : { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : T extends Method
          ? T
          : T extends object
            ? [Extract<T[keyof T], Method>] extends [never]
              ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
              : 0 extends 1 & T[keyof T]
                ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
                : T
            : T;

type Method = (...args: never[]) => unknown;
