import type { PropertySource } from "./property-source.ts";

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
  /** A client wrote it, who must not be able to fill the log with warnings. */
  readonly isUntrusted?: boolean;
  /** Its booleans and numbers stay what they are where the schema leaves the type open. */
  readonly keepsTypes?: boolean;
  /** Where any key is taken, one that it wrote with a dot is always one key. */
  readonly keepsKeys?: boolean;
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
