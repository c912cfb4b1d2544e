import { relative, resolve, sep } from "node:path";
import { escapeControl, type Problem, renderProblem } from "@propbind/problems";
import { MOST_SHOWN, renderWarning } from "@propbind/problems/internal";
import type { Call } from "../call/command.ts";
import { count, lines, paint, type Terminal } from "../terminal/terminal.ts";

/** The outcome of one load. */
export interface Verdict {
  /** Those that were asked for. */
  readonly profiles: readonly string[];
  readonly activeProfiles: readonly string[];
  readonly ok: boolean;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  readonly allowedMissing: readonly string[];
  /** The container of a manifest that was checked, as `--service` takes it. */
  readonly container?: string;
  /** What a manifest refers to, and does not hold. */
  readonly notChecked?: readonly string[];
  /** The cloud platform that the load assumed, if not this machine's. */
  readonly platform?: string;
  /** Where files were looked for, if a value is missing. */
  readonly note?: string;
}

const titleOf = ({ profiles, platform }: Verdict): string =>
  `${profiles.join(", ") || "default"}${platform ? ` on ${platform}` : ""}`;

/** The line that sums a load up, and one that names its container. */
function summaryOf(verdict: Verdict, terminal: Terminal): string {
  const { profiles, activeProfiles, ok, problems, warnings, allowedMissing, notChecked = [] } = verdict;
  const active =
    String(profiles) === String(activeProfiles) ? "" : ` (active profiles: ${activeProfiles.join(", ")})`;
  const counts = [
    problems.length > 0 && count(problems.length, "problem"),
    warnings.length > 0 && count(warnings.length, "warning"),
    allowedMissing.length > 0 && `allowed to be missing: ${allowedMissing.join(", ")}`,
    notChecked.length > 0 && `not checked: ${notChecked.join(", ")}`,
  ].filter(Boolean);
  const outcome = ok ? paint(terminal, "green", "ok  ") : paint(terminal, "red", "FAIL");
  const title = `${titleOf(verdict)}${active}${counts.length > 0 ? `: ${counts.join(", ")}` : ""}`;
  const container = verdict.container ? `\n     in the container ${escapeControl(verdict.container)}` : "";
  return `${outcome} ${escapeControl(title)}${container}`;
}

/** The text report. What several profiles share is spelled out once. */
export function checkReport(verdicts: readonly Verdict[], terminal: Terminal): string {
  const shown = new Set<string>();
  const report = verdicts.flatMap((verdict) => {
    const all = [
      ...verdict.problems.map(renderProblem),
      ...verdict.warnings.map(
        (warning) => `${paint(terminal, "yellow", "warning:")} ${renderWarning(warning)}`,
      ),
      ...(verdict.note ? [escapeControl(verdict.note)] : []),
    ];
    const blocks = all.filter((block) => !shown.has(block)).slice(0, MOST_SHOWN);
    const repeats = all.filter((block) => shown.has(block)).length;
    const more = all.length - repeats - blocks.length;
    for (const block of blocks) shown.add(block);
    if (more > 0) blocks.push(`... and ${more} more`);
    if (repeats > 0) blocks.push(`... ${blocks.length > 0 ? "and " : ""}${repeats} as above`);
    const details = blocks.flatMap((block) => ["", block.replace(/^/gm, "  ")]);
    return [summaryOf(verdict, terminal), ...details, ...(details.length > 0 ? [""] : [])];
  });
  return lines(report.at(-1) === "" ? report.slice(0, -1) : report);
}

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
