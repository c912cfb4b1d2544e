import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { ConfigError, emitWarning } from "./index.ts";

const problem = {
  code: "conversion",
  name: "a",
  message: "must be a number",
  value: "x",
  origin: { resource: "A" },
};

test("the message is the report, and Node prints it once", () => {
  const error = new ConfigError([problem]);
  expect(error.message).toBe('Invalid configuration: 1 problem\n\n  a = "x"\n    must be a number\n    A');
  expect(inspect(error).match(/must be a number/g)).toHaveLength(1);
  expect(JSON.parse(JSON.stringify(error)).problems).toEqual([problem]);
});

test("a report is cut short, but the problems are all kept", () => {
  const error = new ConfigError(Array(150).fill({ ...problem, value: "x".repeat(5000) }));
  expect([
    error.problems.length,
    error.message.endsWith("and 50 more"),
    error.message.length < 30_000,
  ]).toEqual([150, true, true]);
});

test("instanceof holds across copies, and a subclass keeps its own", async () => {
  vi.resetModules();
  const { ConfigError: Copy } = await import("./index.ts");
  class Special extends ConfigError {}
  expect(Copy).not.toBe(ConfigError);
  expect([
    new Copy([]) instanceof ConfigError,
    new Error() instanceof ConfigError,
    new Copy([]) instanceof Special,
  ]).toEqual([true, false, false]);
});

test("a warning goes to process.emitWarning", () => {
  const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  emitWarning(problem);
  expect(emit).toHaveBeenCalledWith(expect.stringContaining("must be a number"), {
    type: "ConfigWarning",
    code: "conversion",
  });
  emit.mockRestore();
});

test("without process.emitWarning, a warning goes to the console", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.stubGlobal("process", {});
  try {
    emitWarning(problem);
  } finally {
    vi.unstubAllGlobals();
  }
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("must be a number"));
  warn.mockRestore();
});
