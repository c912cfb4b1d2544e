import type { Converter } from "./converter.ts";

/** Text as it was written, space included. */
export function stringConverter(): Converter<string> {
  return { type: "string", convert: (text) => text };
}
