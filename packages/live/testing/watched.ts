import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { defineConfig } from "@propbind/config";
import { ConfigError, type Problem } from "@propbind/problems";
import * as v from "valibot";
import { expect, onTestFinished, vi } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { type ConfigChange, type WatchOptions, watchConfig } from "../src/index.ts";

export const app = defineConfig(
  "app",
  v.object({ port: v.optional(v.number(), 80), name: v.optional(v.string()) }),
);

/** Waits until the assertions in `check` hold. */
export const eventually = <T>(check: () => T | Promise<T>): Promise<T> =>
  vi.waitFor(check, { timeout: 45_000, interval: 10 });

/** The options of a load that sees only these files and variables. */
export function isolated(files: Record<string, string> = {}, env: Record<string, string> = {}) {
  const warnings: Problem[] = [];
  return {
    cwd: folder(files),
    env,
    argv: [],
    warnings,
    onWarning: (one: Problem) => void warnings.push(one),
  };
}

/** Watches a new folder until the test ends, and records all that it is told. */
export async function watched<D extends object>(
  definitions: D,
  files: Record<string, string>,
  options: WatchOptions = {},
) {
  const base = isolated(files);
  const errors: Error[] = [];
  const events: (readonly ConfigChange[])[] = [];
  const onError = (error: Error): void => void errors.push(error);
  const live = await watchConfig(definitions, {
    ...base,
    pollInterval: 10,
    settleTime: 10,
    onError,
    ...options,
  });
  onTestFinished(() => live.close());
  const published: (typeof live.current)[] = [];
  live.onChange((next, changes) => {
    published.push(next);
    events.push(changes);
  });
  const cwd = options.cwd ?? base.cwd;
  /** Saves as an editor does: beside the file, and then over it. */
  const save = (path: string, text: string): void => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, "saving"), text);
    renameSync(join(cwd, "saving"), join(cwd, path));
  };
  return { live, cwd, save, errors, events, published, warnings: base.warnings };
}

/** The ConfigError that a load must reject with. */
export async function rejectionOf(load: Promise<unknown>): Promise<ConfigError> {
  const error = await load.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ConfigError);
  return error;
}

/** Every way that a value may reach a log. */
export const printed = (value: unknown): string =>
  inspect(value, { depth: 9, showHidden: true }) + JSON.stringify(value);
