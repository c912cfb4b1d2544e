import { type Converter, enumConverter } from "@propbind/converters";
import { rememberedFor } from "@propbind/sources/internal";
import { type Field, fieldsOf } from "./fields.ts";
import { envNamesOf } from "./layers.ts";
import { concrete, type Shape } from "./shape.ts";

/** How the options of a variant are told apart. */
export interface Tags {
  /** The discriminator, as the first option has it, with the variables of all. */
  readonly field: Field;
  /** Reads the tag of any option. */
  readonly converter: Converter;
  readonly byTag: ReadonlyMap<unknown, readonly Shape[]>;
  /** The options that can do without their tag. */
  readonly untagged: readonly Shape[];
  /** The names of the fields of all options. */
  readonly keys: readonly Field["elements"][];
}

/** Undefined if the discriminator of some option is no constant. It is worked out once, and not for each item of a list. */
export const tagsOf = rememberedFor((options: readonly Shape[], discriminator?: string): Tags | undefined => {
  const byTag = new Map<unknown, Shape[]>();
  const untagged: Shape[] = [];
  const keys = new Map<string, Field["elements"]>();
  const env = new Set<string>();
  let field: Field | undefined;
  for (const option of options) {
    const object = concrete(option);
    const fields = object.kind === "object" ? fieldsOf(object) : [];
    const own = fields.find(({ key }) => key === discriminator);
    if (own?.shape.kind !== "scalar" || !own.shape.converter.values) return undefined;
    field ??= own;
    for (const name of envNamesOf(own.shape)) env.add(name);
    for (const tag of new Set(own.shape.converter.values))
      byTag.set(tag, [...(byTag.get(tag) ?? []), option]);
    if (!own.shape.required) untagged.push(option);
    for (const { label, elements } of fields) keys.set(label, elements);
  }
  const converter = enumConverter([...byTag.keys()] as string[]);
  if (field && env.size > 0) field = { ...field, shape: { ...field.shape, env: [...env] } };
  return field && { field, converter, byTag, untagged, keys: [...keys.values()] };
});
