import type { Converter } from "./converter.ts";
import { Duration } from "./duration.ts";
import type { DurationUnit } from "./parse-nanos.ts";

/** Text to a Duration. A bare number is in `unit`: milliseconds unless stated. */
export function durationConverter({ unit }: { readonly unit?: DurationUnit } = {}): Converter<Duration> {
  return { type: "duration", convert: (text) => Duration.parse(text, unit) };
}
