import { Bindable, type FieldOptions, type Shape } from "@propbind/binder";
import { passes } from "@propbind/binder/internal";
import { shapeOf } from "../build-shape.ts";
import type { Check, Reader } from "../schema-node.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { BOOLEAN_TEXT, convertedAt } from "./as-written.ts";
import type { ZodNode } from "./zod-node.ts";

/** Which of its two schemas a pipe binds as, and what else it says about its text. */
export function pipeParticulars(nodeOf: Reader<ZodNode>, pipe: ZodNode): Partial<ZodNode> {
  const { parts, transform, check } = pipe;
  const [first, second] = parts as [StandardSchema, StandardSchema];
  const input = nodeOf(first);
  // What takes anything says nothing about the text, so the schema after it does.
  if (["any", "unknown"].includes(input.type) && !transform)
    return {
      parts: [second],
      adapt: (shape) => ({
        ...Bindable.field(shape, { ...input.options, default: undefined }),
        // Where a value is needed, `z.coerce` makes one of blank text.
        ...(nodeOf(second).coerces && { getsBlankLast: true }),
      }),
    };
  if (!transform && endsInCoercedBoolean(nodeOf, second))
    return { parts: [first], adapt: (shape) => withFalseAsBlank(shape, shapeOf(nodeOf, first), check) };
  const readsBoolean = transform && input.type === "string" && nodeOf(second).type === "boolean";
  // The binder takes blank text for an unset boolean. A stringbool that accepts "" must get it, so it stays a string.
  const asBoolean = (shape: Shape): Shape =>
    passes(check, "") ? shape : { ...shape, kind: "scalar", converter: BOOLEAN_TEXT, pinned: true };
  return { parts: [first], later: [second], ...(readsBoolean && { adapt: asBoolean }) };
}

/** The variables and the deprecation that `field` states on one side of a pipe. As in valibot, they hold for the whole field. */
export function sideOptions(nodeOf: Reader<ZodNode>, schema: StandardSchema): FieldOptions {
  const { type, parts, options: { env, deprecated } = {} } = nodeOf(schema);
  const inner = type === "wrapper" && sideOptions(nodeOf, parts[0] as StandardSchema);
  return { ...inner, ...(env && { env }), ...(deprecated && { deprecated }) };
}

function endsInCoercedBoolean(nodeOf: Reader<ZodNode>, schema: StandardSchema): boolean {
  const { type, coerces, parts } = nodeOf(schema);
  return type === "wrapper"
    ? endsInCoercedBoolean(nodeOf, parts[0] as StandardSchema)
    : type === "boolean" && coerces === true;
}

/** The only text that `z.coerce.boolean()` reads as false is the empty one, so it gets that for `false`, where the schema allows. */
function withFalseAsBlank(shape: Shape, first: Shape, check: Check): Shape {
  if (shape.kind === "union")
    return { ...shape, options: shape.options.map((one) => withFalseAsBlank(one, first, check)) };
  if (shape.kind !== "scalar" || shape.converter.type === "boolean") return shape;
  if (shape.converter.type !== "string" || first.isTransformed || !passes(check, ""))
    return { ...shape, coercesText: true };
  const convert = (text: string): string => (convertedAt(Bindable.boolean, text, [[]]) === false ? "" : text);
  return { ...shape, converter: { type: "string", convert }, pinned: true, coercesText: true };
}
