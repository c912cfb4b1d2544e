import type { Converter } from "./converter.ts";
import { refusal } from "./refusal.ts";

/** An absolute URL of any scheme. */
export function urlConverter(): Converter<URL> {
  return {
    type: "url",
    convert(text) {
      const url = text.trim();
      // The URL standard reads `localhost:8080` as the scheme `localhost`, and drops line breaks.
      if (/^[\w.-]+:\d+(?:[/?#]|$)|[\t\n\r]/.test(url) || !URL.canParse(url)) {
        throw refusal("must be a URL with a scheme, such as https://example.org/path");
      }
      return new URL(url);
    },
  };
}
