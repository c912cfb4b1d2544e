import type { Property } from "./property.ts";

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

/** How the values of a source are treated. Rules ask for a trait, and never for the name of a source. */
export interface SourceTraits {
  /** Other programs' values stand beside the application's, so a key that fits no field is no mistake. */
  readonly isShared?: boolean;
  /** A blank value lets the next source apply. Compose files and CI systems set a variable to nothing when they have no value for it. */
  readonly skipsBlanks?: boolean;
  /** It has all variables of the process, so most of them have nothing to do with the application. */
  readonly isProcess?: boolean;
  /** Though it is a process's, a manifest has declared each of its variables for the application. */
  readonly isDeclared?: boolean;
  /** Its keys are the flags of a command line. */
  readonly isArguments?: boolean;
  /** The application reads no flags from this command line, or only control keys, so advice must not suggest a flag for a field. */
  readonly setsNoField?: boolean;
  /** A client wrote it, who must not be able to fill the log with warnings. */
  readonly isUntrusted?: boolean;
  /** Its booleans and numbers stay what they are where the schema leaves the type open. */
  readonly keepsTypes?: boolean;
  /** Where any key is taken, one that it wrote with a dot is always one key. */
  readonly keepsKeys?: boolean;
  /** It outranks every config file, though variables outrank it, as node-config's `NODE_CONFIG` does. */
  readonly isAboveFiles?: boolean;
  /** It holds the `defaults` option, and not what somebody deployed. */
  readonly isDefaults?: boolean;
  /** Its variables are the files of a secrets folder, which was mounted for this application. */
  readonly isMounted?: boolean;
  /** It is a general `.env` file in a test, and should hide no value of these sources of the profile `test`. */
  readonly testSources?: ReadonlySet<PropertySource>;
}

const OF_KEYS: SourceTraits = {};
export const OF_VARIABLES: SourceTraits = { isShared: true, skipsBlanks: true };

/** The traits that a source states, or else those that go with its `naming`. */
export const traitsOf = ({ traits, naming }: PropertySource): SourceTraits =>
  traits ?? (naming === "variables" ? OF_VARIABLES : OF_KEYS);

/** A copy of a source with further traits. */
export const withTraits = (source: PropertySource, traits: SourceTraits): PropertySource => ({
  ...source,
  traits: { ...traitsOf(source), ...traits },
});

/** Whether a node is a word of a variable, which has no case of its own and does not tell where an element ends. */
export const isVariable = ({ source }: { readonly source: PropertySource }): boolean =>
  source.naming === "variables";

/** Whether a node is from the variables of a process or of a `.env` file. */
export function isEnvironment(node: { readonly source: PropertySource }): boolean {
  const { isMounted, isUntrusted } = traitsOf(node.source);
  return isVariable(node) && !isMounted && !isUntrusted;
}
