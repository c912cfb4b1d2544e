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
