import type { Problem } from "./problem.ts";
import { renderProblem, renderWarning } from "./report.ts";

/** The default `onWarning`: `process.emitWarning`, or the console on runtimes without it. */
export function emitWarning(warning: Problem): void {
  if (typeof globalThis.process?.emitWarning === "function")
    process.emitWarning(renderProblem(warning), { type: "ConfigWarning", code: warning.code });
  else console.warn(renderWarning(warning));
}
