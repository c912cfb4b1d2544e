import type { Shape, Validation } from "@propbind/binder";
import { stringConverter } from "@propbind/converters";
import type { Check } from "../schema-node.ts";
import { asWritten, COERCED_BOOLEAN, convertedAt } from "./as-written.ts";

/**
 * The shape of `z.preprocess(fn, out)`. The function gets text, or the sections and lists of `out` with
 * text in them. Only a text that the schema then rejects is converted, so `fn` may pass a number through.
 */
export function withPreprocess(out: Shape, check: Check, holdsSecret: boolean): Shape {
  if (out.kind === "any") return { ...out, sensitive: holdsSecret };
  function prepare(input: unknown, isQuick: boolean): unknown {
    // A text that converts to itself leaves nothing to find out.
    if (typeof input === "string" && convertedAt(out, input, [[]]) === input) return input;
    if (isCoercedWrongly(out, check, input)) return false;
    const paths = rejectedPaths(check, input) ?? [[]];
    const converted = convertedAt(out, input, paths);
    if (converted === input || isQuick) return converted;
    return (rejectedPaths(check, converted)?.length ?? Infinity) > paths.length ? input : converted;
  }
  const text = { kind: "scalar", ...textReading(out), pinned: true, sensitive: holdsSecret } as const;
  const forms = (out.kind === "union" ? out.options : [out]).filter(({ kind }) => kind !== "scalar");
  const shape =
    forms.length === 0
      ? { ...out, ...text }
      : out.kind === "union"
        ? { ...out, options: forms }
        : asWritten(out);
  return { ...shape, preprocess: { text, prepare } };
}

/** The text keeps the type of a single value behind the function, since flags and blank variables go by the type. */
function textReading(out: Shape): Pick<Extract<Shape, { kind: "scalar" }>, "converter" | "getsBlankLast"> {
  const typed = out.kind === "scalar" && typeof out.converter.type === "string" ? out.converter : undefined;
  const converter = typed ? { ...typed, convert: String } : stringConverter();
  return { converter, getsBlankLast: typed?.type !== "string" };
}

/** Whether the function passes a word such as `false` on to `z.coerce.boolean()`, which reads any text as true. */
function isCoercedWrongly(out: Shape, check: Check, input: unknown): boolean {
  const meansFalse =
    out.kind === "scalar" && out.converter === COERCED_BOOLEAN && convertedAt(out, input, [[]]) === false;
  const result = meansFalse ? outcomeOf(check, input) : undefined;
  return result !== undefined && !result.issues && result.value === true;
}

/** The paths that a check complains of, or nothing if it throws. */
export function rejectedPaths(check: Check, input: unknown): (readonly unknown[])[] | undefined {
  const result = outcomeOf(check, input);
  return result && (result.issues?.map(({ path }) => path) ?? []);
}

/** A check's result, or nothing if the user's function throws. The real validation reports that later. */
function outcomeOf(check: Check, input: unknown): Validation | undefined {
  try {
    return check(input);
  } catch {
    return undefined;
  }
}
