import { styleText } from "node:util";
import { escapeControl } from "@propbind/problems";

/** All that a command knows of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Whether `out` takes colour. */
  readonly hasColour: boolean;
  /** All of the standard input, or as much as shows that it is past the limit on files. */
  input(): Promise<Uint8Array>;
  out(text: string): void;
  err(text: string): void;
}

export const hasColour = (isTerminal: boolean | undefined, env: Terminal["env"]): boolean =>
  isTerminal === true && !env.NO_COLOR && env.TERM !== "dumb";

export function paint(
  terminal: Terminal,
  style: "bold" | "dim" | "red" | "green" | "yellow",
  text: string,
): string {
  return terminal.hasColour && text ? styleText(style, text, { validateStream: false }) : text;
}

export const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join("");

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** Indented JSON. It also escapes what JSON allows as it is, but a terminal would obey. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).split("\n").map(escapeControl).join("\n")}\n`;
}

/** A string in double quotes, as JSON and YAML read it. */
export const quoted = (text: string): string => escapeControl(JSON.stringify(text));
