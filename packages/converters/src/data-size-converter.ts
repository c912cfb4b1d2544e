import type { Converter } from "./converter.ts";
import { DataSize, type DataSizeUnit } from "./data-size.ts";

/** Text to a DataSize. A bare number is in `unit`: bytes unless stated. */
export function dataSizeConverter({ unit }: { readonly unit?: DataSizeUnit } = {}): Converter<DataSize> {
  return { type: "data-size", convert: (text) => DataSize.parse(text, unit) };
}
