import { styleText } from "node:util";

/** All that a command knows of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Whether `out` takes colour. */
  readonly hasColour: boolean;
  /** All of the standard input, or as much as shows that it is past the limit on files. */
  input?(): Promise<Uint8Array>;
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
