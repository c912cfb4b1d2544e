import type { Shape, Validation } from "@propbind/binder";
import { unlessThrown } from "@propbind/problems/internal";
import { schemaError } from "../schema-error.ts";
import type { Reader } from "../schema-node.ts";
import { nodesWithin } from "../schemas-within.ts";
import { HELPER } from "../zod-schemas/marks.ts";
import { COERCED_BOOLEAN } from "./as-written.ts";
import type { ZodNode } from "./zod-node.ts";

const PARTLY_SET =
  "is set in part, and its default cannot fill in the rest, since a transform or a secret lies under it: use .prefault() instead of .default()";

/** Adds Zod 4's `default`, whose value is a finished one that Zod does not validate. */
export function withDefault(nodeOf: Reader<ZodNode>, inner: Shape, { parts, preset }: ZodNode): Shape {
  const shape = { ...inner, required: false };
  const within = parts.flatMap((part) => nodesWithin(nodeOf, part));
  // Without a `default` in the shape, only `isTransformed` keeps the caller's default from being frozen.
  if (!isPatchable(shape, within))
    return { ...shape, default: undefined, isTransformed: true, validate: wholeSection(shape) };
  if (shape.kind === "scalar" && within.some(makesInstance) && isText(preset))
    throw schemaError(
      "has a default that Zod 4 would hand out as it is written, without converting it",
      "Use .prefault() instead of .default().",
    );
  return { ...shape, default: preset };
}

/** Adds the value of a `catch`, which is a finished one too. */
export function withCatch(nodeOf: Reader<ZodNode>, shape: Shape, { parts, preset }: ZodNode): Shape {
  const within = parts.flatMap((part) => nodesWithin(nodeOf, part));
  const get = isPatchable(shape, within) ? preset : undefined;
  const options = shape.kind === "union" ? shape.options : [shape];
  const isInput = get && options.some((one) => one.kind === "scalar" && one.converter === COERCED_BOOLEAN);
  // Of two catches, only the inner one meets a bad value.
  const fallback = shape.fallback ?? { default: get, isInput };
  // An optional field that nothing sets is valid, so there is nothing to catch.
  const defaulted = !shape.default && { default: get, hiddenDefault: shape.required ? undefined : get };
  return { ...shape, required: false, hasFallback: true, fallback, ...defaulted };
}

/** Zod 4's `optional` keeps a default inside it, but not the value of a `catch`. */
export const withOptional = (shape: Shape): Shape =>
  shape.default === shape.fallback?.default ? { ...shape, hiddenDefault: shape.default } : shape;

/** A blank leaves `z.unknown().pipe(z.coerce.number()).default(80)` at 80. A preprocess still gets the blank text. */
export function withBlankUnset(shape: Shape): Shape {
  if (shape.preprocess) return shape;
  if (shape.kind === "union") return { ...shape, options: shape.options.map(withBlankUnset) };
  return shape.kind === "scalar" && shape.getsBlankLast ? { ...shape, getsBlankLast: false } : shape;
}

/** The binder patches a default with what the sources set, and a transform would then run on its own result. */
function isPatchable(shape: Shape, within: readonly ZodNode[]): boolean {
  return within.every(({ transform }) => {
    const helper = transform?.[HELPER];
    return !transform || (helper !== undefined && (shape.kind === "scalar" || !helper.sensitive));
  });
}

const makesInstance = ({ transform }: ZodNode): boolean =>
  transform?.[HELPER] !== undefined && transform[HELPER].converter?.type !== "ip-address";

/** A default that cannot be computed is a problem only for a load that needs it. */
const isText = (preset: ZodNode["preset"]): boolean =>
  ["string", "number"].includes(typeof unlessThrown(() => preset?.()));

/** Says why the default does not supply the fields that a section lacks. */
function wholeSection(section: Shape): Shape["validate"] {
  if (section.kind !== "object") return section.validate;
  return (input): Validation => {
    const isLacking = ([key, field]: [string, Shape]): boolean =>
      field.required === true && !Object.hasOwn(input as object, key);
    const issues =
      Boolean(input) && Object.entries(section.fields).some(isLacking) && section.check?.(input).issues;
    if (issues) return { issues: [...issues, { path: [], message: PARTLY_SET, safe: true }] };
    return section.validate?.(input) ?? { value: input };
  };
}
