import type { Origin } from "@propbind/problems";

/** A key and its text, as read. Values stay text until the type of their target is known. */
export interface Property {
  readonly key: string;
  readonly value: string;
  readonly origin: Origin;
  /** What an empty value stands for: YAML's `null`, `[]` or `{}`. */
  readonly empty?: "null" | "list" | "map";
  /** `${...}` in the value is text. */
  readonly literal?: boolean;
  /** `${NAME:-default}` and its relatives have the shell's meaning, as in `.env` files. */
  readonly shell?: boolean;
  /** The value is masked, whatever its name. */
  readonly sensitive?: boolean;
  /** An argument without `=`: `split` if the next argument is a boolean word, such as `false`. */
  readonly flag?: "bare" | "split";
  /** The property that this one gives a further name to. */
  readonly aliasOf?: Property;
}
