import { MOST_SHOWN } from "./limits.ts";
import { MASK, type Origin, type Problem } from "./problem.ts";

const LONGEST_VALUE = 200;
const LONGEST_LINE = 1000;

/** The text of a ConfigError. The note concerns the whole load, and comes last. */
export function renderReport(
  problems: readonly Problem[],
  activeProfiles: readonly string[] = [],
  note?: string,
): string {
  const count = `${problems.length} ${problems.length === 1 ? "problem" : "problems"}`;
  const profiles = activeProfiles.length > 0 ? ` (active profiles: ${activeProfiles.join(", ")})` : "";
  const blocks = problems.slice(0, MOST_SHOWN).map((problem) => renderProblem(problem).replace(/^/gm, "  "));
  if (problems.length > MOST_SHOWN) blocks.push(`  ... and ${problems.length - MOST_SHOWN} more`);
  if (note) blocks.push(`  ${escapeControl(shorten(note, 2 * LONGEST_LINE))}`);
  return [escapeControl(`Invalid configuration: ${count}${profiles}`), ...blocks].join("\n\n");
}

/** One problem or warning as text: a heading, then indented details. */
export function renderProblem(problem: Problem): string {
  const { code, name, message, value, origin, hint } = problem;
  const heading =
    code === "missing" && name
      ? [`${name} is missing`, message]
      : [value === undefined ? name : `${name && `${name} = `}${quote(value)}`, message];
  return [...heading, origin && renderOrigin(origin), ...renderFrame(problem), hint]
    .filter((line): line is string => Boolean(line))
    .map((line) => escapeControl(shorten(line, LONGEST_LINE)))
    .join("\n  ");
}

/** `config/application.yml:3:9`, or the variable or flag. */
export function renderOrigin({ resource, line, column }: Origin): string {
  return [resource, line, line && column].filter((part) => part !== undefined).join(":");
}

function renderFrame({ frame, origin }: Problem): string[] {
  if (!frame || origin?.line === undefined) return [];
  const gutter = String(origin.line);
  const lead = escapeControl(frame.text.slice(0, frame.column - 1));
  return [
    `${gutter} | ${shorten(frame.text, frame.column + LONGEST_VALUE)}`,
    `${" ".repeat(gutter.length)} | ${" ".repeat(lead.length)}^`,
  ];
}

const quote = (value: string): string =>
  value === MASK ? MASK : JSON.stringify(shorten(value, LONGEST_VALUE));

const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}...` : text;

const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Spells out control and direction characters, so that text cannot forge a line or steer a terminal. */
export function escapeControl(text: string): string {
  return text.replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being looked for
    /[\u0000-\u001f\u007f-\u009f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    (character) => SHORT[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A warning as text. Its message ends with its code, which is what `ignoreWarnings` takes. */
export const renderWarning = (warning: Problem): string =>
  renderProblem({ ...warning, message: `${shorten(warning.message, LONGEST_LINE / 2)} [${warning.code}]` });
