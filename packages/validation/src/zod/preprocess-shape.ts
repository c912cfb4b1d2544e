import { Bindable, type Shape } from "@propbind/binder";
import { outcomeOf } from "@propbind/binder/internal";
import { stringConverter } from "@propbind/converters";
import type { Check, Reader } from "../schema-node.ts";
import { holdsSecret } from "../schemas-within.ts";
import { asWritten, COERCED_BOOLEAN, convertedAt } from "./as-written.ts";
import type { ZodNode } from "./zod-node.ts";

/** For each preprocess, the shape behind it, which a preprocess around that one converts by too. */
const typedShapes = new WeakMap<object, Shape>();

/** Where a function scales text but not numbers, its second result is wrong for a variable, but may be right for a file's number. */
const PAST_BOUND = {
  code: "two-readings",
  message: "breaks a bound if its preprocess gets the text, so that function got it converted",
  hint: "Check the value, and let the function treat a text and its converted value alike.",
};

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
  function prepare(written: unknown, isQuick: boolean, onDoubt: (doubt: typeof PAST_BOUND) => void): unknown {
    const input = withFalseTyped(out, check, written);
    // Another preprocess behind this one takes a text, so a blank that is rejected is unset even for a section.
    const typed = (typeof input === "string" && !input.trim() && given.preprocess?.text) || out;
    // A text that converts to itself leaves nothing to find out.
    if (typeof input === "string" && convertedAt(typed, input, [[]]) === input) return input;
    const first = outcomeOf(check, input);
    const paths = first ? (first.issues ?? []).map(({ path }) => path) : [[]];
    const isPastBound = first?.issues?.some((issue) => issue.isPastBound);
    const converted = convertedAt(typed, input, paths);
    if (converted === input || (isQuick && !isPastBound)) return converted;
    const second = outcomeOf(check, converted);
    const rejections = second ? (second.issues?.length ?? 0) : Infinity;
    if (isPastBound && rejections === 0) onDoubt(PAST_BOUND);
    return rejections > paths.length ? input : converted;
  }
  const text = { kind: "scalar", ...textReading(given), pinned: true, sensitive } as const;
  const forms = (out.kind === "union" ? out.options : [out]).filter(({ kind }) => kind !== "scalar");
  const section = (): Shape => (out.kind === "union" ? { ...out, options: forms } : asWritten(out));
  const shape = forms.length === 0 ? { ...given, ...text } : given.preprocess ? given : section();
  const isSection = forms.length === 1 && forms[0]?.kind === "object";
  const preprocess = { text, prepare, empty: isSection ? () => ({}) : undefined };
  typedShapes.set(preprocess, out);
  return { ...shape, preprocess, coercesText: out.kind === "scalar" && out.converter === COERCED_BOOLEAN };
}

/** The text keeps the type of a single value behind the function, since flags and blank variables go by the type. */
function textReading(out: Shape): Pick<Extract<Shape, { kind: "scalar" }>, "converter" | "getsBlankLast"> {
  const typed = out.kind === "scalar" && typeof out.converter.type === "string" ? out.converter : undefined;
  const converter = typed ? { ...typed, convert: String } : stringConverter();
  return { converter, getsBlankLast: typed?.type !== "string" };
}

/**
 * An input with the words for false converted where the schema would read them as it reads `true`, as `Boolean` and
 * `z.coerce.boolean()` do with any text. A function that tells the two words apart keeps getting text.
 */
function withFalseTyped(out: Shape, check: Check, input: unknown): unknown {
  const resultOf = (value: unknown): unknown => Object(outcomeOf(check, value)).value;
  const words = input === "false" ? [[]] : falsePaths(convertedAt(out, input, [[]]), input);
  const first = words.length > 0 ? outcomeOf(check, input) : undefined;
  if (!first) return input;
  // The texts that the schema rejects will be converted in any case.
  const base = convertedAt(out, input, first.issues?.map(({ path }) => path) ?? []);
  const suspects = words.filter((path) => typeof memberAt(base, path) === "string");
  const asText = !first.issues ? first.value : suspects.length > 0 ? resultOf(base) : undefined;
  const paths = suspects.filter((path) => Boolean(memberAt(asText, path)));
  if (paths.length === 0) return input;
  const resultWith = (word: unknown): unknown =>
    resultOf(paths.reduce((value, path) => replacedAt(value, path, word), base));
  const [ofTrue, ofFalse] = [resultWith("true"), resultWith(false)];
  const misread = paths.filter((path) => {
    const [asWord, asTrue, asFalse] = [asText, ofTrue, ofFalse].map((result) => memberAt(result, path));
    return asWord === asTrue && asFalse !== undefined && asFalse !== asTrue;
  });
  return misread.reduce((value, path) => replacedAt(value, path, false), input);
}

type Path = readonly string[];

/** Where a text of `written` has become `false` in `typed`. */
function falsePaths(typed: unknown, written: unknown): Path[] {
  if (typeof written === "string") return typed === false ? [[]] : [];
  return Object.entries(Object(written)).flatMap(([key, member]) =>
    falsePaths(Object(typed)[key], member).map((path) => [key, ...path]),
  );
}

const memberAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, key) => Object(value)[key], root);

function replacedAt(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const copy = Array.isArray(root) ? [...root] : { ...Object(root) };
  return Object.assign(copy, { [key]: replacedAt(Object(root)[key], rest, value) });
}
