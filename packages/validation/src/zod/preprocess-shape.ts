import { Bindable, type Shape } from "@propbind/binder";
import { stringConverter } from "@propbind/converters";
import type { Reader } from "../schema-node.ts";
import { holdsSecret } from "../schemas-within.ts";
import { asWritten, COERCED_BOOLEAN, convertedAt, rejectedPaths } from "./as-written.ts";
import { withFalseTyped } from "./false-words.ts";
import type { ZodNode } from "./zod-node.ts";

/** For each preprocess, the shape behind it, which a preprocess around that one converts by too. */
const typedShapes = new WeakMap<object, Shape>();

/**
 * The shape of `z.preprocess(fn, out)`. The function gets text, or the sections and lists of `out` with
 * text in them. Only a text that the schema then rejects is converted, so `fn` may pass a number through.
 */
export function withPreprocess(nodeOf: Reader<ZodNode>, inner: Shape, node: ZodNode): Shape {
  const { parts, options, check } = node;
  const given: Shape = Bindable.field(inner, { delimiter: options?.delimiter });
  const sensitive = parts.some((part) => holdsSecret(nodeOf, part));
  if (given.kind === "any") return { ...given, sensitive };
  const out = typedShapes.get(given.preprocess ?? given) ?? given;
  function prepare(written: unknown, isQuick: boolean): unknown {
    const input = withFalseTyped(out, check, written);
    // A text that converts to itself leaves nothing to find out.
    if (typeof input === "string" && convertedAt(out, input, [[]]) === input) return input;
    const paths = rejectedPaths(check, input) ?? [[]];
    const converted = convertedAt(out, input, paths);
    if (converted === input || isQuick) return converted;
    return (rejectedPaths(check, converted)?.length ?? Infinity) > paths.length ? input : converted;
  }
  const text = { kind: "scalar", ...textReading(out), pinned: true, sensitive } as const;
  const forms = (out.kind === "union" ? out.options : [out]).filter(({ kind }) => kind !== "scalar");
  const section = (): Shape => (out.kind === "union" ? { ...out, options: forms } : asWritten(out));
  const shape = forms.length === 0 ? { ...out, ...text } : section();
  const preprocess = { text, prepare };
  typedShapes.set(preprocess, out);
  return { ...shape, preprocess, coercesText: out.kind === "scalar" && out.converter === COERCED_BOOLEAN };
}

/** The text keeps the type of a single value behind the function, since flags and blank variables go by the type. */
function textReading(out: Shape): Pick<Extract<Shape, { kind: "scalar" }>, "converter" | "getsBlankLast"> {
  const typed = out.kind === "scalar" && typeof out.converter.type === "string" ? out.converter : undefined;
  const converter = typed ? { ...typed, convert: String } : stringConverter();
  return { converter, getsBlankLast: typed?.type !== "string" };
}
