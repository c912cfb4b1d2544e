import type { Outline } from "../model/outline.ts";
import { ANY_TEXT, type Reading, readingOf, unquotedConstants } from "./text-pattern.ts";

export type JsonSchema = Record<string, unknown>;

/** The JSON Schema keywords for the types and text that a name takes. They do not cover the keys below it. */
export function valueSchema(outline: Outline): JsonSchema {
  const { shapes } = outline;
  if (shapes.some(({ kind }) => kind === "any")) return {};
  const readings = readingsOf(outline);
  const has = (...kinds: string[]): boolean => shapes.some(({ kind }) => kinds.includes(kind));
  const sections = has("list")
    ? ["array", "object"]
    : has("object", "map") || isGreedy(outline)
      ? ["object"]
      : [];
  const scalars = readings.flatMap(({ types }) => types);
  const isFreeText = readings.some(({ pattern }) => pattern === undefined);
  const own = isFreeText ? ["string"] : scalars;
  const main = [...new Set(has("scalar") ? [...own, ...sections] : sections)];
  const constants = constantsOf(outline).filter((value) => !scalars.includes(typeof value));
  const expected =
    [...new Set(readings.map((reading) => reading.expected))].join(", or ") || "a section with keys";
  const isBoolean = shapes.some((shape) => shape.kind === "scalar" && shape.converter.type === "boolean");
  const examples = [...new Set([...outline.values, ...(isBoolean ? [true, false] : [])])];
  const patterns = readings.map(({ pattern }) => pattern).join("|");
  return {
    ...(examples.length > 0 && { examples }),
    // Blank text and null leave a name unset, and a placeholder can come to anything.
    ...(!isFreeText && {
      pattern: `^\\s*${patterns && `(?:(?:${patterns})\\s*)?`}$|\\$\\{`,
      patternErrorMessage: `Must be ${expected}.`,
    }),
    // With all of these under `type`, an editor would offer null and true as values, and name them in errors.
    if: {
      anyOf: [
        { type: [...new Set(["string", ...scalars, "null"])] },
        ...(constants.length > 0 ? [{ enum: constants }] : []),
      ],
    },
    else: {
      type: main.length > 1 ? main : (main[0] ?? "string"),
      errorMessage: `Must be ${sections[0] === "array" && !readings.length ? "a list" : expected}.`,
    },
  };
}

/** True for the entries of a map of single values or lists. Their keys may hold dots, so a file may nest them. */
export function isGreedy({ label, shapes }: Outline): boolean {
  return label === "*" && shapes.every(({ kind }) => kind === "scalar" || kind === "list");
}

function readingsOf(outline: Outline): Reading[] {
  const { shapes, item, values, repeats } = outline;
  return shapes.flatMap((shape): Reading[] => {
    if (shape.kind === "scalar") return [readingOf(shape, values.length === 0)];
    // The load may have a converter for the class.
    if (shape.kind === "any" || (shape.kind === "object" && shape.type) || (shape.kind === "list" && repeats))
      return [ANY_TEXT];
    return shape.kind === "list" && item ? listReadings(readingsOf(item), shape.delimiter ?? ",") : [];
  });
}

/** A list of single values can be one text. */
function listReadings(items: readonly Reading[], delimiter: string): Reading[] {
  if (items.length === 0) return [];
  const one = `(?:${items.map(({ pattern }) => pattern).join("|")})`;
  const isChecked = delimiter === "," && items.every(({ pattern }) => pattern !== undefined);
  // An item that can hold the delimiter would make the pattern backtrack without end.
  const rest = /\.\*|\\d\.,/.test(one) ? "(?:\\s*,.*)?" : `(?:\\s*,\\s*${one})*`;
  return [
    {
      pattern: isChecked ? one + rest : undefined,
      types: items.flatMap(({ types }) => types),
      expected: `a list in which each item is ${items.map(({ expected }) => expected).join(", or ")}`,
    },
  ];
}

function constantsOf({ shapes, item, values }: Outline): (number | boolean)[] {
  const own = shapes.flatMap((shape) =>
    shape.kind === "scalar" && (values.length > 0 || !shape.converter.values) ? unquotedConstants(shape) : [],
  );
  return [...new Set([...own, ...(item ? constantsOf(item) : [])])];
}
