// All that the loader uses of `yaml`. A `require` of the library itself would keep the rest in every bundle.
export { Composer, CST, isAlias, isMap, isSeq, Lexer, Parser } from "yaml";
