import { escapeControl, type Problem, renderProblem } from "@propbind/problems";
import { renderWarning } from "@propbind/problems/internal";
import { count, lines, paint, type Terminal } from "../terminal/terminal.ts";

const MOST_SHOWN = 100;

/** The outcome of one load. */
export interface Verdict {
  /** Those that were asked for. */
  readonly profiles: readonly string[];
  readonly activeProfiles: readonly string[];
  readonly ok: boolean;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  readonly allowedMissing: readonly string[];
  /** What a manifest refers to, and does not hold. */
  readonly notChecked?: readonly string[];
  /** The cloud platform that the load assumed, if not this machine's. */
  readonly platform?: string;
  /** Where files were looked for, if a value is missing. */
  readonly note?: string;
}

export const titleOf = ({ profiles, platform }: Verdict): string =>
  `${profiles.join(", ") || "default"}${platform ? ` on ${platform}` : ""}`;

/** One line that sums a load up. */
export function summaryOf(verdict: Verdict, terminal: Terminal): string {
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
  return `${outcome} ${escapeControl(`${titleOf(verdict)}${active}${counts.length > 0 ? `: ${counts.join(", ")}` : ""}`)}`;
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
