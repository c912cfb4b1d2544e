import type { Converter } from "./converter.ts";
import { Period, type PeriodUnit } from "./period.ts";

/** Text to a Period. A bare number is in `unit`: days unless stated. */
export function periodConverter({ unit }: { readonly unit?: PeriodUnit } = {}): Converter<Period> {
  return { type: "period", convert: (text) => Period.parse(text, unit) };
}
