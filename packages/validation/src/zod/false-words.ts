import type { Shape } from "@propbind/binder";
import { outcomeOf } from "@propbind/binder/internal";
import type { Check } from "../schema-node.ts";
import { convertedAt } from "./as-written.ts";

/**
 * An input with the words for false converted where the schema would read them as it reads `true`, as `Boolean` and
 * `z.coerce.boolean()` do with any text. A function that tells the two words apart keeps getting text.
 */
export function withFalseTyped(out: Shape, check: Check, input: unknown): unknown {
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
