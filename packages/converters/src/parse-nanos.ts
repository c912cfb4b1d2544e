import type { Grammar } from "./converter.ts";
import { numeral, scale } from "./numerals.ts";
import { mismatch } from "./refusal.ts";

export const DURATION: Grammar = {
  expected: "a duration, such as 500ms, 30s, 1h30m or PT30S",
  pattern: /^[+-]?(?:p[-+\d.,dthms]+|[\d.]+|(?=[\d.])(?:\s*[\d.]+\s*[nuµμmshdw][a-z]*)+)$/i,
  unquoted: "number",
};

/** Nanoseconds in each unit. */
export const NANOS = {
  ns: 1n,
  us: 1_000n,
  ms: 1_000_000n,
  s: 1_000_000_000n,
  m: 60_000_000_000n,
  h: 3_600_000_000_000n,
  d: 86_400_000_000_000n,
  w: 604_800_000_000_000n,
} as const;

/** The unit of a duration that is written as a bare number. */
export type DurationUnit = keyof typeof NANOS;

const WORDS: Readonly<Record<DurationUnit, string>> = {
  ns: "ns nano nanos nanosecond nanoseconds",
  us: "us µs μs micro micros microsecond microseconds",
  ms: "ms msec msecs milli millis millisecond milliseconds",
  s: "s sec secs second seconds",
  m: "m min mins minute minutes",
  h: "h hr hrs hour hours",
  d: "d day days",
  w: "w wk week weeks",
};

export function parseNanos(input: string, defaultUnit: DurationUnit): bigint {
  const text = numeral(input).toLowerCase();
  const body = text.replace(/^[+-]/, "");
  const nanos = body.startsWith("p") ? fromIso(body) : fromUnits(body, defaultUnit);
  if (nanos === undefined) throw mismatch(DURATION, text);
  return text.startsWith("-") ? -nanos : nanos;
}

function fromUnits(text: string, defaultUnit: DurationUnit): bigint | undefined {
  if (/^(?:\d+(?:\.\d+)?|\.\d+)$/.test(text)) return scale(text, NANOS[defaultUnit]);
  const part = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z\u00b5\u03bc]+)\s*/y;
  let nanos = 0n;
  let previous: bigint | undefined;
  do {
    const [, amount, word = ""] = part.exec(text) ?? [];
    const factor = factorOf(word);
    // Units must get smaller: `5m5m` and `30s1h` are more likely slips than sums.
    if (!amount || !factor || (previous && factor >= previous)) return undefined;
    nanos += scale(amount, factor);
    previous = factor;
  } while (part.lastIndex < text.length);
  return nanos;
}

function factorOf(word: string): bigint | undefined {
  if (Object.hasOwn(NANOS, word)) return NANOS[word as DurationUnit];
  const unit = (Object.keys(WORDS) as DurationUnit[]).find((key) => WORDS[key].split(" ").includes(word));
  return unit && NANOS[unit];
}

/** Java's subset of ISO 8601: days, hours, minutes and seconds, each with its own sign. */
function fromIso(text: string): bigint | undefined {
  const match =
    /^p(?:([+-]?\d+)d)?(?:t(?=.)(?:([+-]?\d+)h)?(?:([+-]?\d+)m)?(?:([+-]?)(\d+(?:[.,]\d{0,9})?)s)?)?$/.exec(
      text,
    );
  if (!match || text === "p") return undefined;
  const [, days = 0, hours = 0, minutes = 0, sign, seconds = "0"] = match;
  const secondNanos = scale(seconds.replace(",", "."), NANOS.s) * (sign === "-" ? -1n : 1n);
  return BigInt(days) * NANOS.d + BigInt(hours) * NANOS.h + BigInt(minutes) * NANOS.m + secondNanos;
}
