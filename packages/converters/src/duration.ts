import { brand } from "@propbind/problems";
import type { Converter } from "./converter.ts";
import { ratio } from "./numerals.ts";
import { DURATION, type DurationUnit, NANOS, parseNanos } from "./parse-nanos.ts";

/** A length of time, exact to the nanosecond. The accessors keep fractions: 1500ms is 1.5 seconds. */
export class Duration {
  static {
    brand(Duration, "Duration");
  }

  constructor(readonly nanos: bigint) {
    Object.freeze(this);
  }

  /**
   * Reads `30s`, `1.5 h`, `1h30m` or ISO 8601's `PT30S`. A bare number is in `unit`.
   * @example Duration.parse("1h30m").toMinutes() // 90
   */
  static parse(text: string, unit: DurationUnit = "ms"): Duration {
    return new Duration(parseNanos(text, unit));
  }

  toNanos(): number {
    return Number(this.nanos);
  }

  toMicros(): number {
    return ratio(this.nanos, NANOS.us);
  }

  toMillis(): number {
    return ratio(this.nanos, NANOS.ms);
  }

  toSeconds(): number {
    return ratio(this.nanos, NANOS.s);
  }

  toMinutes(): number {
    return ratio(this.nanos, NANOS.m);
  }

  toHours(): number {
    return ratio(this.nanos, NANOS.h);
  }

  toDays(): number {
    return ratio(this.nanos, NANOS.d);
  }

  /** In the largest unit that holds it whole, such as `90m`. Spring reads that too. */
  toString(): string {
    if (this.nanos === 0n) return "0s";
    const unit =
      (["d", "h", "m", "s", "ms", "us"] as const).find((u) => this.nanos % NANOS[u] === 0n) ?? "ns";
    return `${this.nanos / NANOS[unit]}${unit}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Text to a Duration. A bare number is in `unit`: milliseconds unless stated. */
export function durationConverter({ unit }: { readonly unit?: DurationUnit } = {}): Converter<Duration> {
  return { type: "duration", grammar: DURATION, convert: (text) => Duration.parse(text, unit) };
}
