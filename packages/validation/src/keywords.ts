import type { FieldOptions } from "@propbind/binder";

/** The keywords of JSON Schema that say something about a field. Zod's metadata has the same ones. */
export interface FieldKeywords {
  readonly description?: string;
  readonly deprecated?: boolean;
  readonly format?: string;
  readonly writeOnly?: boolean;
  readonly "x-propbind"?: FieldOptions;
}

export function optionsOfKeywords(keywords: FieldKeywords): FieldOptions & { readonly description?: string } {
  return {
    ...(keywords.description && { description: keywords.description }),
    ...(keywords.deprecated && { deprecated: {} }),
    ...((keywords.writeOnly || keywords.format === "password") && { sensitive: true }),
    ...keywords["x-propbind"],
  };
}
