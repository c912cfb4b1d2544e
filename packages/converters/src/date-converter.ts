import { configError } from "@propbind/problems/internal";
import type { Converter } from "./converter.ts";
import { refusal } from "./refusal.ts";

const OFFSET = "(?<offset>[Zz]|[+-]\\d\\d(?::?\\d\\d)?)";
const ISO = `(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)(?:[Tt ](?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?${OFFSET}?)?`;

/** The letters of Java's date patterns that mean the same in every language. */
const LETTERS: Readonly<Record<string, string>> = {
  yyyy: "(?<year>\\d{4})",
  MM: "(?<month>\\d\\d)",
  M: "(?<month>\\d\\d?)",
  dd: "(?<day>\\d\\d)",
  d: "(?<day>\\d\\d?)",
  HH: "(?<hour>\\d\\d)",
  H: "(?<hour>\\d\\d?)",
  mm: "(?<minute>\\d\\d)",
  ss: "(?<second>\\d\\d)",
  SSS: "(?<fraction>\\d{3})",
  X: OFFSET,
  XX: OFFSET,
  XXX: OFFSET,
};

/**
 * A date in ISO 8601, or in a stated `format`. Without an offset it is in UTC, on every machine.
 * @example dateConverter({ format: "dd/MM/yyyy" }).convert("02/03/2024")
 */
export function dateConverter({ format }: { readonly format?: string } = {}): Converter<Date> {
  const pattern = `^${format === undefined ? ISO : compile(format)}$`;
  const expected = format
    ? `a date in the format ${format}`
    : "an ISO 8601 date, such as 2024-03-02 or 2024-03-02T10:30:00Z";
  return {
    type: "date",
    grammar: { expected, pattern: /^\D*\d.*$/, unquoted: "number" },
    convert(text) {
      const parts = new RegExp(pattern).exec(text.trim())?.groups;
      if (parts) return dateOf(parts);
      const hint = "Other forms are never guessed. The schema can state one, with date({ format }).";
      throw refusal(`must be ${expected}`, format ? undefined : hint);
    },
  };
}

function compile(format: string): string {
  const refuse = (message: string): never => {
    throw configError("schema", message, { value: format });
  };
  const used = new Set<string>();
  const source = format.replace(/'([^']*)'|([A-Za-z])\2*|./gs, (token, quoted?: string, letter?: string) => {
    if (!letter) return (quoted ?? token).replace(/[^\w\s]/g, "\\$&");
    if (used.has(letter)) refuse(`is a date format with ${letter} twice`);
    used.add(letter);
    return (
      LETTERS[token] ??
      refuse(`is a date format with ${token}, but only ${Object.keys(LETTERS).join(", ")} are known`)
    );
  });
  return used.has("y") && used.has("M") ? source : refuse("is a date format without a year or a month");
}

function dateOf(parts: Readonly<Record<string, string | undefined>>): Date {
  const { year, month = "", day = "1", offset = "Z" } = parts;
  const { hour = "0", minute = "0", second = "0", fraction = "" } = parts;
  const two = (digits: string): string => digits.padStart(2, "0");
  const clock = `${year}-${two(month)}-${two(day)}T${two(hour)}:${two(minute)}:${two(second)}`;
  const zone = /z/i.test(offset) ? "Z" : `${offset.slice(0, 3)}:${two(offset.slice(3).replace(":", ""))}`;
  const date = new Date(`${clock}.${fraction.padEnd(3, "0").slice(0, 3)}${zone}`);
  // Date rolls 30 February over into March.
  if (Number.isNaN(date.getTime()) || !new Date(`${clock}Z`).toISOString().startsWith(clock)) {
    throw refusal("must be a date and time that exist");
  }
  return date;
}
