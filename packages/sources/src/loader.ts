import type { Problem } from "@propbind/problems";
import type { Property } from "./property.ts";

/** A file format. */
export interface Loader {
  /** Without the dot, highest precedence first. */
  readonly extensions: readonly string[];
  /** Gives one array for each document that has properties, or throws a ConfigError. */
  load(content: string | Uint8Array, resource: string, onWarning?: (warning: Problem) => void): Property[][];
}
