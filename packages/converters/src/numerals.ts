import { refusal } from "./refusal.ts";

/** Trims a number's text. Very long text is refused, because BigInt takes more than linear time to read it. */
export function numeral(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length > 4096) throw refusal("is too long for a number");
  return trimmed;
}

/** A decimal numeral times a whole factor, exactly, then rounded to the nearest whole. */
export function scale(decimal: string, factor: bigint): bigint {
  const [whole = "", fraction = ""] = decimal.split(".");
  const divisor = 10n ** BigInt(fraction.length);
  return (BigInt(`0${whole}${fraction}`) * factor * 2n + divisor) / (divisor * 2n);
}

/** `amount / unit` as a number, keeping the precision that converting `amount` first would lose. */
export function ratio(amount: bigint, unit: bigint): number {
  return Number(amount / unit) + Number(amount % unit) / Number(unit);
}
