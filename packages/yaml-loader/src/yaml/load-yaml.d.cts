/** Loads `yaml` on first use. Only a plain `require` is at once lazy, synchronous and seen by bundlers. */
declare function loadYaml(): Pick<
  typeof import("yaml"),
  "Composer" | "CST" | "isAlias" | "isMap" | "isSeq" | "Lexer" | "Parser"
>;

export = loadYaml;
