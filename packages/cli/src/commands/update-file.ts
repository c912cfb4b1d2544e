import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { escapeControl } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { isFile } from "../modules/module-loader.ts";
import { lines } from "../terminal/terminal.ts";

interface Generated {
  readonly text: string;
  /** The files that it was made from, to list when it is written. */
  readonly inputs?: readonly string[];
  /** Throws if the file's present text must not be replaced. */
  guard?(old: string): void;
}

/** Writes a generated file if it differs, or with `--check` only compares it. Gives the exit status. */
export function updateFile(out: string, { text, inputs = [], guard }: Generated, call: Call): number {
  const { flags, cwd, terminal } = call;
  const [path, name] = [resolve(cwd, out), escapeControl(out)];
  // Git may have checked the file out with other line ends.
  const read = (): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  const old = isFile(path) ? orRefuse(`${out} cannot be read`, read) : undefined;
  if (old?.trim()) guard?.(old);
  if (old === text) terminal.out(`${name} is up to date\n`);
  else if (flags.check) {
    const state = old === undefined ? "missing" : "stale";
    terminal.err(`${name} is ${state}: run the same command without --check\n`);
    return 1;
  } else {
    writeFile(path, out, text);
    terminal.out(lines([`Wrote ${name}`, ...inputs.map((one) => `  ${escapeControl(one)}`)]));
  }
  return 0;
}

/** Writes a file and the folders above it. `name` is what a refusal calls it. */
export function writeFile(path: string, name: string, text: string, flag = "w"): void {
  orRefuse(`${name} cannot be written`, () => {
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
