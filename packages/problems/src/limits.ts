const MIB = 1024 * 1024;

/** The bounds on input. Past any of them comes a problem with the code `limit`. */
export const LIMITS = Object.freeze({
  /** Bytes in one file. */
  fileBytes: 8 * MIB,
  /** Levels of nesting in a document, and elements in a name. */
  nesting: 64,
  /** Properties in one file or secrets directory, after aliases are expanded. */
  properties: 500_000,
  /** Characters in all keys of one file, after nesting and aliases are expanded. */
  keyCharacters: 32 * MIB,
  /** Tokens in a YAML file that needs the full parser, which holds about 300 bytes for each. */
  yamlTokens: 1_000_000,
  /** Tokens in a TOML file. Its parser holds about 700 bytes for each. */
  tomlTokens: 300_000,
  /** Characters in one value or key of a TOML file. Its parser puts them all on the stack. */
  tomlValue: 100_000,
  /** Distinct names in one source, parents included: `a.b.c` alone makes three. */
  names: 1_000_000,
  /** Placeholders inside, or reached through, one another. */
  placeholderDepth: 64,
  /** Characters in one value after its placeholders are resolved. */
  expandedValue: 8 * MIB,
  /** Characters that placeholders add to all values together. */
  expandedTotal: 64 * MIB,
  /** Files that import one another in a chain. */
  importDepth: 32,
  /** The highest index in a list, however the list is written. */
  listIndex: 499_999,
});

/**
 * How many problems a report shows, and how many warnings a loader gives for one file. Problems past this number get
 * no code frame or suggestion, since each of those can cost a pass over a whole file.
 */
export const MOST_SHOWN = 100;
