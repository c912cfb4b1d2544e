import type { Bindable, BindOptions } from "@propbind/binder";
import { PropertyName } from "@propbind/names";
import { within } from "@propbind/names/internal";
import { withCallerStack } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { fromSchema, type StandardSchema } from "@propbind/validation";
import { type Validator, withValidators } from "./validators.ts";

const BRAND = Symbol.for("propbind.ConfigDefinition");

/** A prefix and what binds to it. */
export interface ConfigDefinition<T = unknown>
  extends Required<Pick<BindOptions, "unknownKeys" | "ignoreInvalidFields">> {
  /** @internal */
  readonly warnsInSections?: boolean;
  readonly prefix: string;
  readonly target: Bindable<T>;
}

export interface DefinitionOptions<T> extends Omit<BindOptions, "unknownKeys"> {
  /** What to do about keys under the prefix that fit no field: `warn`. The empty prefix warns only below its own fields. */
  readonly unknownKeys?: BindOptions["unknownKeys"];
  /** Further checks, run on the value once the schema has accepted it. */
  readonly validators?: readonly Validator<T>[];
}

/**
 * Ties a schema to a canonical prefix. It reads nothing, so it can stand at the top of any module.
 * @example defineConfig("server", v.object({ port: v.optional(v.number(), 8080) }))
 */
export function defineConfig<T>(
  prefix: string,
  schema: StandardSchema<T> | Bindable<T>,
  options: DefinitionOptions<NoInfer<T>> = {},
): ConfigDefinition<T> {
  return withCallerStack(defineConfig, () => {
    PropertyName.of(prefix);
    const { unknownKeys = prefix ? "warn" : "ignore", ignoreInvalidFields = false, validators } = options;
    const bindable = bindableOf(prefix, schema);
    const target = validators?.length ? withValidators(bindable, validators) : bindable;
    const warnsInSections = !prefix && options.unknownKeys === undefined;
    const definition = { [BRAND]: true, prefix, target, unknownKeys, ignoreInvalidFields, warnsInSections };
    // A definition is also a token of dependency injection, which Nest prints when it finds no provider.
    return Object.freeze(
      Object.defineProperty(definition, "toString", { value: () => `defineConfig("${prefix}")` }),
    );
  });
}

/** Whether a value was made by `defineConfig`, of this or any other copy of propbind. */
export function isDefinition(value: unknown): value is ConfigDefinition {
  return typeof value === "object" && value !== null && BRAND in value;
}

function bindableOf<T>(prefix: string, schema: StandardSchema<T> | Bindable<T>): Bindable<T> {
  const isBindable = typeof (schema as Bindable)?.kind === "string" && !("~standard" in schema);
  return isBindable ? (schema as Bindable<T>) : within(prefix, () => fromSchema(schema as StandardSchema<T>));
}

/** The definitions among an object's members. A module may export other things too. */
export function definitionsIn(definitions: object): [key: string, definition: ConfigDefinition][] {
  const entries = Object.entries(definitions ?? {}).filter(([, value]) => isDefinition(value));
  if (entries.length > 0) return entries;
  const hint = isDefinition(definitions)
    ? "Put the definition in an object: loadConfig({ mail })."
    : "Make one with defineConfig.";
  throw configError("schema", "there is no definition to load", { hint });
}

/** A definition as `Binder.bindAll` takes it. */
export const requestOf = ({
  prefix,
  ...definition
}: ConfigDefinition): Omit<ConfigDefinition, "prefix"> & { name: string } => ({
  ...definition,
  name: prefix,
});
