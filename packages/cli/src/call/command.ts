import type { LoadOptions } from "@propbind/config";
import type { Deployment } from "@propbind/manifests/internal";
import type { Terminal } from "../terminal/terminal.ts";
import type { FlagName, Flags } from "./flags.ts";

/** One subcommand, with its help. */
export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Its operands, as the usage line shows them, and how many there may be. */
  readonly operands: readonly [usage: string, least: number, most: number];
  readonly flags: readonly FlagName[];
  /** The first is the default. */
  readonly formats?: readonly string[];
  readonly examples: readonly string[];
  /** Gives the exit status. */
  run(call: Call): Promise<number>;
}

/** A command line that has been checked. */
export interface Call {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly format: string;
  /** How the application would load, given the flags. */
  readonly options: LoadOptions & { readonly cwd: string };
  /** The container of `--manifest`, which `options` then describe. */
  readonly deployment?: Deployment;
  readonly terminal: Terminal;
  /** Where the paths of the command line start. */
  readonly cwd: string;
}
