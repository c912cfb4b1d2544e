import { classShape } from "@propbind/binder";
import { LAZY_DEPTH, type Library } from "./schema-node.ts";
import type { StandardSchema } from "./standard-schema.ts";

/** A schema and all that are inside it. */
export function schemasWithin(
  library: Library,
  schema: StandardSchema,
  found = new Set<StandardSchema>(),
  lazies = 0,
): Set<StandardSchema> {
  if (found.has(schema) || lazies > LAZY_DEPTH) return found;
  found.add(schema);
  const { type, parts = [], later = [], fields = {}, rest } = library.nodeOf(schema);
  const further = typeof rest === "object" ? [rest] : [];
  for (const inner of [...parts, ...later, ...Object.values(fields), ...further])
    schemasWithin(library, inner, found, lazies + Number(type === "lazy"));
  return found;
}

/** Whether any part of a schema is sensitive. The text that such a schema's input is made from is so too. */
export function holdsSecret(library: Library, schema: StandardSchema): boolean {
  return [...schemasWithin(library, schema)]
    .map(library.nodeOf)
    .some((node) => node.options?.sensitive || (node.class && classShape(node.class).sensitive));
}
