import type { Property } from "./property.ts";
import type { SourceTraits } from "./traits.ts";

/** Somewhere that properties come from. It is read once, when it is first bound from. */
export interface PropertySource {
  readonly name: string;
  /**
   * How keys spell names. `keys`, the default, have dots between elements: `mail.hostName`.
   * `variables` have `_` between words, and bind if the words spell a name in any split: `MAIL_HOST_NAME`.
   */
  readonly naming?: "keys" | "variables";
  /** What was cut from the start of each variable, for hints. */
  readonly prefix?: string;
  /** @internal How its values are treated, where `naming` does not tell. Read it with `traitsOf`. */
  readonly traits?: SourceTraits;
  /** Of two properties with the very same key, the later one wins. */
  properties(): Iterable<Property>;
  /** A variable by its full, exact name. Placeholders and aliases reach even those that do not bind. */
  variable?(name: string): Property | undefined;
  /** A line of the file, 1-based, for code frames. */
  line?(number: number): string | undefined;
}

/**
 * A source over properties, such as one document from a loader. With the file's `text`,
 * problems get a code frame.
 * @example parseYaml(text, "app.yml").map((document) => propertySource("app.yml", document, { text }))
 */
export function propertySource(
  name: string,
  properties: readonly Property[],
  { text }: { readonly text?: string | (() => string) } = {},
): PropertySource {
  let lines: string[] | undefined;
  return {
    name,
    properties: () => properties,
    line(number) {
      lines ??= (typeof text === "function" ? text() : text)?.split(/\r\n?|\n/);
      return lines?.[number - 1];
    },
  };
}
