import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Result, Scenario } from "./scenario.ts";

type Sample = Pick<Result, "ms" | "megabytes"> & { readonly value: unknown };

export const PROGRAMS = new URL("../programs/", import.meta.url);

/** Runs the programs in turns, each time in a fresh process, so that a busy moment hits them all alike. */
export function runScenario({ name, mode, rounds, programs, files, env, expected }: Scenario): Result[] {
  const cwd = mkdtempSync(join(tmpdir(), "propbind-bench-"));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    // node-config looks for its parser in the working folder. It gets the faster of the two that it knows.
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(
      fileURLToPath(new URL("../node_modules/js-yaml", PROGRAMS)),
      join(cwd, "node_modules/js-yaml"),
      "junction",
    );
    const measure = ([program, path]: [string, string]): Omit<Sample, "value"> => {
      const args = [fileURLToPath(new URL("measure.mjs", PROGRAMS)), mode, new URL(path, PROGRAMS).href];
      const output = execFileSync(process.execPath, args, {
        cwd,
        env: { ...TYPICAL_ENV, ...env },
        maxBuffer: 1 << 28,
      });
      const { value, ...sample }: Sample = JSON.parse(output.toString());
      assert.deepEqual(value, expected, `${program} gave a wrong result in "${name}"`);
      return sample;
    };
    const samples = Array.from({ length: rounds }, () => Object.entries(programs).map(measure));
    return Object.keys(programs).map((program, i) => {
      const median = (figure: "ms" | "megabytes"): number =>
        samples.map((round) => round[i]?.[figure] ?? Number.NaN).sort((a, b) => a - b)[rounds >> 1] ??
        Number.NaN;
      return { scenario: name, program, ms: median("ms"), megabytes: median("megabytes") };
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** As many unrelated variables as a shell has, and the same on every machine. */
const TYPICAL_ENV = Object.fromEntries(
  Array.from({ length: 40 }, (_, i) => [`TOOL${i}_SOME_SETTING`, "/usr/local/bin"]),
);
