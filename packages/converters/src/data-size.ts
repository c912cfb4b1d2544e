import { brand } from "@propbind/problems";
import type { Converter, Grammar } from "./converter.ts";
import { numeral, ratio, scale } from "./numerals.ts";
import { mismatch, refusal } from "./refusal.ts";

const BYTES = { B: 1n, KB: 1n << 10n, MB: 1n << 20n, GB: 1n << 30n, TB: 1n << 40n, PB: 1n << 50n } as const;

const grammar: Grammar = {
  expected: "a data size, such as 512B, 64KB or 1.5GB",
  pattern: /^([+-]?)(\d+(?:\.\d+)?|\.\d+)(?:\s*([kmgtp]i?b|b|bytes?))?$/i,
  unquoted: "number",
};

/** The unit of a size that is written as a bare number. */
export type DataSizeUnit = keyof typeof BYTES;

/** An amount of data. As in Spring, a kilobyte is 1024 bytes. The accessors keep fractions. */
export class DataSize {
  static {
    brand(DataSize, "DataSize");
  }

  constructor(readonly bytes: bigint) {
    Object.freeze(this);
  }

  /**
   * Reads `10MB`, `10 mb`, `10MiB` or `1.5GB`. A bare number is in `unit`.
   * @example DataSize.parse("4KB").toBytes() // 4096
   */
  static parse(text: string, unit: DataSizeUnit = "B"): DataSize {
    const size = numeral(text).toUpperCase();
    const [, sign, amount, written] = grammar.pattern.exec(size) ?? [];
    if (!amount) {
      if (!/\d\s*[KMGTP]I?$/.test(size)) throw mismatch(grammar, size);
      const hint = "End the unit with B: tools disagree on what K, M and G alone mean.";
      throw refusal(`must be ${grammar.expected}`, hint);
    }
    const bytes = scale(amount, BYTES[(written?.replace(/I|YTES?/, "") as DataSizeUnit | undefined) ?? unit]);
    return new DataSize(sign === "-" ? -bytes : bytes);
  }

  toBytes(): number {
    return Number(this.bytes);
  }

  toKilobytes(): number {
    return ratio(this.bytes, BYTES.KB);
  }

  toMegabytes(): number {
    return ratio(this.bytes, BYTES.MB);
  }

  toGigabytes(): number {
    return ratio(this.bytes, BYTES.GB);
  }

  toTerabytes(): number {
    return ratio(this.bytes, BYTES.TB);
  }

  /** In the largest unit that holds it whole, such as `1536MB`. Spring reads that too. */
  toString(): string {
    if (this.bytes === 0n) return "0B";
    const unit = (["TB", "GB", "MB", "KB"] as const).find((u) => this.bytes % BYTES[u] === 0n) ?? "B";
    return `${this.bytes / BYTES[unit]}${unit}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Text to a DataSize. A bare number is in `unit`: bytes unless stated. */
export function dataSizeConverter({ unit }: { readonly unit?: DataSizeUnit } = {}): Converter<DataSize> {
  return { type: "data-size", grammar, convert: (text) => DataSize.parse(text, unit) };
}
