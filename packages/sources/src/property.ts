import type { Origin, Problem } from "@propbind/problems";
import { matchesControlKey } from "./control-keys.ts";

/** A key and its text, as read. Values stay text until the type of their target is known. */
export interface Property {
  readonly key: string;
  readonly value: string;
  readonly origin: Origin;
  /** What an empty value stands for: YAML's `null`, `[]` or `{}`. */
  readonly empty?: "null" | "list" | "map";
  /** Set if YAML, JSON or an object wrote a true boolean or number, and reading the text as one loses nothing. */
  readonly type?: "boolean" | "number";
  /**
   * The path as YAML, JSON or an object wrote it, one string for each level and `[0]` for an index.
   * It is set only if a key on the path holds a dot or a bracket, so that `key` cannot tell the levels.
   */
  readonly keys?: readonly string[];
  /**
   * Why the value may not be what its writer meant: the backslashes of a path or a pattern were read as escapes,
   * bytes of another code page were read as Latin-1, or a flag was given more than once.
   */
  readonly doubt?: "backslash" | "latin1" | "repeated";
  /**
   * @internal How a file wrote the value, where its text no longer shows that: as the word `null` or `~` and not as
   * nothing, or on `lines` that were joined into one or start with a dash.
   */
  readonly written?: "null" | "lines";
  /** @internal The file's format has no quoting. It need only be set where the value, or an item of it, looks quoted. */
  readonly noQuoting?: boolean;
  /** `${...}` in the value is text. */
  readonly literal?: boolean;
  /** `${NAME:-default}` and its relatives have the shell's meaning, as in `.env` files. */
  readonly shell?: boolean;
  /** In a `.env` file, the earlier assignment that the variable's own name in this value refers to. For `--no-name`, the flag that it switches off. */
  readonly earlier?: Property;
  /** The value is masked, whatever its name. */
  readonly sensitive?: boolean;
  /** An argument without `=`: `split` if the next argument is a boolean word, such as `false`. */
  readonly flag?: "bare" | "split";
  /** The property that this one gives a further name to. */
  readonly aliasOf?: Property;
}

/** A file format. */
export interface Loader {
  /** Without the dot, highest precedence first. */
  readonly extensions: readonly string[];
  /** Gives one array for each document that has properties, or throws a ConfigError. */
  load(content: string | Uint8Array, resource: string, onWarning?: (warning: Problem) => void): Property[][];
}

/** Whether a key or a variable, in any spelling, is one of the control keys or lies below one. */
export function isControlKey(key: string): boolean {
  const start = key.slice(0, 8).toLowerCase();
  return (start === "propbind" || start.startsWith("spring")) && matchesControlKey(key);
}
