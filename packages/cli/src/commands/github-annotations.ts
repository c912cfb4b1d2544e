import { relative, resolve, sep } from "node:path";
import { escapeControl, type Problem, renderProblem } from "@propbind/problems";
import { renderWarning } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { lines } from "../terminal/terminal.ts";
import { summaryOf, titleOf, type Verdict } from "./check-report.ts";

/** Workflow commands for GitHub Actions, one for each cause, then a line for each load. */
export function githubAnnotations(verdicts: readonly Verdict[], { flags, options, terminal }: Call): string {
  const found = new Map<string, { level: string; problem: Problem; titles: string[] }>();
  for (const verdict of verdicts) {
    for (const problem of [...verdict.problems, ...verdict.warnings]) {
      const level = flags.strict || verdict.problems.includes(problem) ? "error" : "warning";
      const key = JSON.stringify([level, problem]);
      found.set(key, { level, problem, titles: [...(found.get(key)?.titles ?? []), titleOf(verdict)] });
    }
  }
  // GitHub looks for the file from the root of the checkout.
  const root = terminal.env.GITHUB_WORKSPACE || terminal.cwd;
  const annotations = [...found.values()].map(({ level, problem, titles }) => {
    const { resource = "", line, column } = problem.origin ?? {};
    const file = relative(root, resolve(options.cwd, resource)).replaceAll(sep, "/");
    const properties = {
      ...(line && { file, line, col: column ?? 1 }),
      title: `propbind check (${titles.join("; ")})`,
    };
    const list = Object.entries(properties).map(
      ([name, value]) => `${name}=${encode(escapeControl(String(value)), /[%:,]/g)}`,
    );
    const isWarning = verdicts.some(({ warnings }) => warnings.includes(problem));
    const text = isWarning ? renderWarning(problem) : renderProblem(problem);
    return `::${level} ${list.join(",")}::${encode(text, /[%\r\n]/g)}`;
  });
  // The runner also obeys its older form of command, `##[name]`, anywhere in a line.
  return lines([
    ...annotations,
    ...verdicts.map((verdict) => summaryOf(verdict, terminal).replaceAll("##[", "## [")),
  ]);
}

const encode = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
