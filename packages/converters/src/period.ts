import { brand } from "@propbind/problems";
import type { Converter, Grammar } from "./converter.ts";
import { numeral } from "./numerals.ts";
import { mismatch, refusal } from "./refusal.ts";

const grammar: Grammar = {
  expected: "a period, such as 10d, 2w, 1y6m or P1Y6M",
  pattern:
    /^(?:[+-]?\d+|([+-]?p)?(?=[+-]?\d)(?:([+-]?\d+)\s*y(?:ears?|rs?)?)?(?:\s*([+-]?\d+)\s*m(?:onths?|o)?)?(?:\s*([+-]?\d+)\s*w(?:eeks?)?)?(?:\s*([+-]?\d+)\s*d(?:ays?)?)?)$/i,
  unquoted: "integer",
};

/** The unit of a period that is written as a bare number. */
export type PeriodUnit = "d" | "w" | "m" | "y";

/** A calendar span. Its parts stay apart, because months and years vary in length. */
export class Period {
  static {
    brand(Period, "Period");
  }

  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    Object.freeze(this);
  }

  /**
   * Reads `1y2m3w4d`, `2 weeks` or ISO 8601's `P1Y2M`. A bare number is in `unit`. Weeks become days.
   * @example Period.parse("2w").days // 14
   */
  static parse(text: string, unit: PeriodUnit = "d"): Period {
    const period = numeral(text).toLowerCase();
    const match = grammar.pattern.exec(/^[+-]?\d+$/.test(period) ? period + unit : period);
    if (!match) throw mismatch(grammar, period);
    const part = (group: number): number => Number(match[group] ?? 0) * (match[1] === "-p" ? -1 : 1) || 0;
    const parts = [part(2), part(3), part(4) * 7 + part(5)] as const;
    if (![...parts, part(4) * 7, part(5)].every(Number.isSafeInteger))
      throw refusal("is too long for a period");
    return new Period(...parts);
  }

  toTotalMonths(): number {
    return this.years * 12 + this.months;
  }

  /** Such as `1y6m`. */
  toString(): string {
    const part = (amount: number, unit: PeriodUnit): string => (amount === 0 ? "" : `${amount}${unit}`);
    return part(this.years, "y") + part(this.months, "m") + part(this.days, "d") || "0d";
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Text to a Period. A bare number is in `unit`: days unless stated. */
export function periodConverter({ unit }: { readonly unit?: PeriodUnit } = {}): Converter<Period> {
  return { type: "period", grammar, convert: (text) => Period.parse(text, unit) };
}
