import type { Problem } from "./problem.ts";
import { renderProblem } from "./report.ts";

/** The default `onWarning`: `process.emitWarning`, or the console on runtimes without it. */
export function emitWarning(warning: Problem): void {
  const text = renderProblem(warning);
  if (typeof globalThis.process?.emitWarning === "function")
    process.emitWarning(text, { type: "ConfigWarning", code: warning.code });
  else console.warn(text);
}
