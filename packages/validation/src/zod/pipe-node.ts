import { Bindable, type Shape } from "@propbind/binder";
import { shapeOf } from "../build-shape.ts";
import type { Check, SchemaNode } from "../schema-node.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { BOOLEAN_TEXT, convertedAt, rejectedPaths } from "./as-written.ts";
import type { ZodLibrary } from "./zod-library.ts";
import type { ZodNode } from "./zod-node.ts";

/** What a pipe of two schemas says about its text. */
export function pipeParticulars(
  library: ZodLibrary,
  { parts, transform }: ZodNode,
  check: Check,
): Partial<SchemaNode> {
  const [first, second] = parts as [StandardSchema, StandardSchema];
  const input = library.nodeOf(first);
  // What takes anything says nothing about the text, so the schema after it does.
  if (["any", "unknown"].includes(input.zod.type) && !transform)
    return {
      type: "wrapper",
      parts: [second],
      adapt: (shape) => ({
        ...Bindable.field(shape, { ...input.options, default: undefined }),
        // Where a value is needed, `z.coerce` makes one of blank text.
        ...(library.nodeOf(second).zod.coerces && { getsBlankLast: true }),
      }),
    };
  if (!transform && endsInCoercedBoolean(library, second))
    return {
      type: "wrapper",
      parts: [first],
      adapt: (shape) => withFalseAsBlank(shape, shapeOf(library, first), check),
    };
  const readsBoolean = transform && input.type === "string" && library.nodeOf(second).type === "boolean";
  // The binder takes blank text for an unset boolean. A stringbool that accepts "" must get it, so it stays a string.
  const asBoolean = (shape: Shape): Shape =>
    rejectedPaths(check, "")?.length === 0
      ? shape
      : { ...shape, kind: "scalar", converter: BOOLEAN_TEXT, pinned: true };
  return { type: "wrapper", parts: [first], later: [second], ...(readsBoolean && { adapt: asBoolean }) };
}

function endsInCoercedBoolean(library: ZodLibrary, schema: StandardSchema): boolean {
  const { type, zod, parts = [] } = library.nodeOf(schema);
  return type === "wrapper"
    ? endsInCoercedBoolean(library, parts[0] as StandardSchema)
    : type === "boolean" && zod.coerces === true;
}

/** The only text that `z.coerce.boolean()` reads as false is the empty one, so it gets that for `false`, where the schema allows. */
function withFalseAsBlank(shape: Shape, first: Shape, check: Check): Shape {
  if (shape.kind === "union")
    return { ...shape, options: shape.options.map((one) => withFalseAsBlank(one, first, check)) };
  if (shape.kind !== "scalar" || shape.converter.type === "boolean") return shape;
  if (shape.converter.type !== "string" || first.isTransformed || rejectedPaths(check, "")?.length !== 0)
    return { ...shape, coercesText: true };
  const convert = (text: string): string => (convertedAt(Bindable.boolean, text, [[]]) === false ? "" : text);
  return { ...shape, converter: { type: "string", convert }, pinned: true, coercesText: true };
}
