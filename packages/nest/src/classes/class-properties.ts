import { type Class, Secret } from "@propbind/converters";
import { type ConfigFieldOptions, statedFields } from "./config-field.ts";
import { loadTransformerStorage } from "./load-peers.cjs";
import { type Rule, rulesOf, type Transform, type TypeMetadata } from "./peers.ts";

export type Constructor = new () => Record<string, unknown>;

/** All that is known of one property of a class. */
export interface ClassProperty {
  readonly key: string;
  /** Such as `MailConfig.port`. */
  readonly label: string;
  /** The type that TypeScript recorded. It is `Object` for a union, an interface or an inferred type. */
  readonly declared?: Class;
  /** The class in `@Type`: that of the value, or of its items. */
  readonly stated?: Class;
  /** Whether `@Type` chooses among classes, by a discriminator or by reading the object. */
  readonly hasSubtypes: boolean;
  /** The name in `@Expose`, under which class-transformer would look for the value. */
  readonly exposedAs?: string;
  readonly initial: unknown;
  readonly rules: readonly Rule[];
  readonly transforms: readonly Transform[];
  readonly options: ConfigFieldOptions;
}

/** reflect-metadata adds this method. Nest loads it. */
const reflect = Reflect as { getMetadata?(name: string, prototype: object, key: string): Class | undefined };

/** The properties that can be bound: those with a decorator, and the public ones that a new instance has. */
export function propertiesOf(type: Constructor): ClassProperty[] {
  const sample = new type();
  const rules = rulesOf(type);
  const storage = loadTransformerStorage();
  const stated = statedFields(type.prototype);
  const keys = new Set([
    ...Object.keys(sample).filter((key) => !key.startsWith("_")),
    ...rules.map(({ propertyName }) => propertyName),
    ...Object.keys(stated),
    ...[...(storage?._typeMetadatas ?? []), ...(storage?._transformMetadatas ?? [])].flatMap(
      ([owner, decorated]) => (sample instanceof owner ? [...decorated.keys()] : []),
    ),
  ]);
  return [...keys]
    .filter((key) => isSettable(sample, key))
    .map((key) => ({
      key,
      label: `${type.name}.${key}`,
      declared: reflect.getMetadata?.("design:type", type.prototype, key),
      ...statedType(storage?.findTypeMetadata(type, key), sample, key),
      exposedAs: storage?.findExposeMetadata(type, key)?.options?.name,
      initial: sample[key],
      rules: rules.filter(({ propertyName }) => propertyName === key),
      transforms: storage?.findTransformMetadatas(type, key, 0).map(({ transformFn }) => transformFn) ?? [],
      options: stated[key] ?? {},
    }));
}

function statedType(
  metadata: TypeMetadata | undefined,
  newObject: object,
  property: string,
): Pick<ClassProperty, "stated" | "hasSubtypes"> {
  let hasSubtypes = metadata?.options?.discriminator !== undefined;
  const context = {
    newObject,
    property,
    get object(): object {
      hasSubtypes = true;
      return {};
    },
  };
  try {
    return { stated: metadata?.typeFunction?.(context), hasSubtypes };
  } catch (error) {
    if (hasSubtypes) return { hasSubtypes };
    throw error;
  }
}

/** Whether a property is a Secret, whatever makes it from its text. */
export const holdsSecret = ({ declared, initial }: ClassProperty): boolean =>
  initial instanceof Secret || Object.create(declared?.prototype ?? null) instanceof Secret;

/** A method is no property, and a getter with a decorator is a check across properties. */
function isSettable(object: object | null, key: string): boolean {
  if (!object) return true;
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (!descriptor) return isSettable(Object.getPrototypeOf(object), key);
  return descriptor.get ? descriptor.set !== undefined : typeof descriptor.value !== "function";
}
