import { escapeControl, type Origin, renderOrigin } from "@propbind/problems";
import type { Call } from "../call/command.ts";
import type { Setting } from "../settings/settings.ts";
import { paint, quoted } from "../terminal/terminal.ts";

/** Origins line up in a column, unless the line is longer than this. */
const WIDEST = 76;

export const EMPTY_WORDS = { null: "null", list: "[]", map: "{}" } as const;

/** A value for people: in quotes only if it could be misread without them. */
export function valueText(text: string): string {
  const isPlain = escapeControl(text) === text && !/^$|^[\s"]|\s$|\s#|^(?:null|\[\]|\{\})$/.test(text);
  return isPlain ? text : quoted(text);
}

export const settingValue = ({ text, empty }: Setting): string =>
  empty ? EMPTY_WORDS[empty] : valueText(text);

/** An origin for people. With a manifest, that is where the manifest has the value. */
export const originText = (origin: Origin, { deployment }: Call): string =>
  escapeControl(renderOrigin(deployment?.locate(origin) ?? origin));

/** One line for each setting, with its origin, in order of name. */
export function settingLines(unsorted: readonly Setting[], call: Call): string[] {
  const { terminal } = call;
  const settings = byName(unsorted);
  const lefts = settings.map((setting) => `${escapeControl(setting.name)} = ${settingValue(setting)}`);
  const width = lefts.reduce((most, { length }) => (length > WIDEST ? most : Math.max(most, length)), 0);
  return settings.map(({ origin, failure }, i) => {
    const from = paint(terminal, "dim", `# ${originText(origin, call)}`);
    const note = failure ? ` ${paint(terminal, "yellow", `(unresolved: ${escapeControl(failure)})`)}` : "";
    return `${lefts[i]?.padEnd(width)}  ${from}${note}`;
  });
}

/** In order of name, with the items of a list in theirs. */
export function byName<T extends Pick<Setting, "elements">>(items: readonly T[]): T[] {
  const keyOf = ({ elements }: T): string =>
    elements.map(({ uniform }) => (/^\d+$/.test(uniform) ? uniform.padStart(12, "0") : uniform)).join("\0");
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}

export const profilesText = (profiles: readonly string[]): string =>
  escapeControl(profiles.join(", ") || "none");
