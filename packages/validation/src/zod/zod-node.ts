import { type Class, DataSize, Duration, Period, Secret } from "@propbind/converters";
import { unlessThrown } from "@propbind/problems/internal";
import type { FieldKeywords } from "../keywords.ts";
import type { SchemaNode } from "../schema-node.ts";
import type { StandardSchema } from "../standard-schema.ts";
import type { HELPER, Helper } from "../zod-schemas/marks.ts";

/** A function that Zod calls while it validates. */
export type Callback = { readonly length: number } & { readonly [HELPER]?: Helper };

/** What `meta` and `describe` gave a schema. `type` is for a custom one, and `default` only for generated files. */
export type ZodMetadata = FieldKeywords & { readonly type?: string; readonly default?: unknown };

/** A node, with what Zod's own rules need to know, in terms that all versions of Zod share. */
export interface ZodNode extends SchemaNode {
  /** A pipe has its two sides. A `transform` and a `preprocess` have the schema beside their function. */
  readonly parts: readonly StandardSchema[];
  readonly coerces?: boolean;
  readonly hasOwnMessage?: boolean;
  /** A record that lets the keys pass which its key schema refuses. */
  readonly isLoose?: boolean;
  /** Gives the default. That of a `prefault` is validated, and that of a `default` is a finished value. */
  readonly preset?: () => unknown;
  /** The function that makes the result, if the schema has one of its own. */
  readonly transform?: Callback;
  readonly refinements?: readonly (Callback | undefined)[];
  readonly metadata?: ZodMetadata;
}

/** The values of an enum object, without the reverse entries that TypeScript adds for numbers. */
export function enumValues(members: Readonly<Record<string, unknown>>): unknown[] {
  return Object.entries(members)
    .filter(([key, value]) => typeof value !== "string" || members[value] !== Number(key))
    .map(([, value]) => value);
}

/**
 * The class in `z.instanceof(Class)`, where Zod keeps only the function that tests for it. The
 * function is shown an instance of each class that propbind can read, and must accept just one.
 */
export function testedClass(accepts: (value: unknown) => unknown): Class | undefined {
  // An `instanceof` test never throws, so one that does is another kind of check.
  const passes = (value: unknown): boolean => unlessThrown(() => accepts(value)) === true;
  if (passes("") || passes({})) return undefined;
  const classes = [Duration, DataSize, Period, Secret, URL, Date] as unknown as Class[];
  const [match, rival] = classes.filter(({ prototype }) => passes(Object.create(prototype)));
  return rival ? undefined : match;
}
