import type { Shape } from "@propbind/binder";

type ScalarShape = Extract<Shape, { kind: "scalar" }>;

/** What a converter reads, in the terms of JSON Schema. It may accept more than the converter does. */
export interface Reading {
  /** A regular expression without anchors. Unset if any text may do. */
  readonly pattern?: string;
  /** The JSON types, besides strings, whose text it can read. */
  readonly types: readonly string[];
  readonly expected: string;
}

export const ANY_TEXT: Reading = { types: ["number", "boolean"], expected: "text" };

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Matches a character in either case. JSON Schema's patterns have no flag for that. */
function anyCase(character: string): string {
  const [lower, upper] = [character.toLowerCase(), character.toUpperCase()];
  return lower === upper || upper.length > character.length ? escapePattern(character) : `[${lower}${upper}]`;
}

/** What a scalar's converter reads. With `isHidden`, a secret's constants are left out. */
export function readingOf(
  { converter: { grammar, values }, pinned }: ScalarShape,
  isHidden: boolean,
): Reading {
  // A field's own converter may be a built-in one whose `convert` was replaced.
  if (pinned || !grammar || (values && isHidden)) return ANY_TEXT;
  const { expected, pattern, unquoted } = grammar;
  return { pattern: inAnyCase(pattern.source.slice(1, -1)), types: unquoted ? [unquoted] : [], expected };
}

/** Rewrites a regular expression so that it ignores case without the `i` flag. */
function inAnyCase(source: string): string {
  const widen = (set: string): string =>
    set.replace(/\\.|[a-z](?:-[a-z])?/g, (part) => (part[0] === "\\" ? part : part + part.toUpperCase()));
  return source.replace(/\\u\w{4}|\\.|\[(?:\\.|[^\]])*\]|\p{L}/gu, (token) =>
    token[0] === "\\" ? token : token[0] === "[" ? widen(token) : anyCase(token),
  );
}

/** The numbers and booleans that YAML makes of words that the converter reads, as `false` is for `off`. */
export function unquotedConstants({ converter }: ScalarShape): (number | boolean)[] {
  if (converter.type !== "boolean" && !converter.values) return [];
  const numbers = (converter.values ?? [])
    .map(String)
    .filter((word) => word.trim() !== "")
    .map(Number);
  const isRead = (value: number | boolean): boolean =>
    converter.grammar?.pattern.test(String(value)) === true;
  return [...[true, false, 0, 1].filter(isRead), ...numbers.filter(Number.isFinite)];
}

/** A regular expression for one element of a name, in kebab, camel and snake case. */
export function keyPattern(label: string, isFirst: boolean, isGreedy: boolean): string {
  const dot = isFirst ? "" : "\\.";
  if (label === "[*]") return `(?:\\[\\d+\\]|${dot}\\d+)`;
  if (label === "*")
    return isGreedy ? `(?:\\[.+\\]|${dot}[^[]+)(?<!\\[\\d+\\])` : `(?:\\[[^\\]]+\\]|${dot}[^.[]+)`;
  if (label.startsWith("[")) return escapePattern(label);
  const [head = "", ...tail] = label.split("-");
  const words = tail.map(([first = "", ...rest]) => anyCase(first) + escapePattern(rest.join("")));
  return dot + [escapePattern(head), ...words].join("[-_]?");
}

/** Every key that starts with one of the elements, in any case and with any separators. */
export function firstElementPattern(labels: readonly string[]): string {
  const spell = (label: string): string => [...label.replaceAll("-", "")].map(anyCase).join("[-_]*");
  return `^(?:${labels.map(spell).join("|")})(?:$|[.[])`;
}
