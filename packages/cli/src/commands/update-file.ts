import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { escapeControl } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { isFile } from "../modules/module-loader.ts";
import { lines } from "../terminal/terminal.ts";

/** The file that `--out` names. */
interface Output {
  readonly out: string;
  /** Its present text, if it exists. */
  readonly old: string | undefined;
}

/** Reads a generated file before it is updated. */
export function readOutput(out: string, cwd: string): Output {
  const path = resolve(cwd, out);
  // Git may have checked the file out with other line ends.
  const read = (): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  return { out, old: isFile(path) ? orRefuse(`${out} cannot be read`, read) : undefined };
}

/** Writes a generated file if it differs, and lists its `inputs`, or with `--check` only compares it. Gives the exit status. */
export function updateFile(
  { out, old }: Output,
  text: string,
  call: Call,
  inputs: readonly string[] = [],
): number {
  const { flags, cwd, terminal } = call;
  const name = escapeControl(out);
  if (old === text) terminal.out(`${name} is up to date\n`);
  else if (flags.check) {
    const state = old === undefined ? "missing" : "stale";
    terminal.err(`${name} is ${state}: run the same command without --check\n`);
    return 1;
  } else {
    writeFile(out, cwd, text);
    terminal.out(lines([`Wrote ${name}`, ...inputs.map((one) => `  ${escapeControl(one)}`)]));
  }
  return 0;
}

/** Writes a file and the folders above it. */
export function writeFile(out: string, cwd: string, text: string, flag = "w"): void {
  const path = resolve(cwd, out);
  orRefuse(`${out} cannot be written`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag });
  });
}

function orRefuse<T>(message: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new UsageError(`${message}: ${(error as NodeJS.ErrnoException).code}`);
  }
}
