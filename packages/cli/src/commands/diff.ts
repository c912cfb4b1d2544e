import { escapeControl, renderOrigin } from "@propbind/problems";
import type { Command } from "../call/command.ts";
import { listOf, nothingSet } from "../call/flags.ts";
import { byName, settingValue } from "../formats/setting-text.ts";
import { groupBy } from "../settings/group-by.ts";
import { recordLoader } from "../settings/local-environment.ts";
import { type Setting, settingsOf } from "../settings/settings.ts";
import { identityOf } from "../settings/spelling.ts";
import { count, lines, paint } from "../terminal/terminal.ts";

export const diff: Command = {
  name: "diff",
  summary: "Show the values that differ between two profiles",
  operands: ["<profile> <profile>", 2, 2],
  flags: ["reveal", "schema", "skip-remote", "options"],
  examples: ["diff dev prod", "diff default prod,eu"],
  async run(call) {
    const { operands, flags, terminal } = call;
    const load = await recordLoader(call);
    const records = operands.map((operand) => load(operand === "default" ? [] : listOf([operand])).record);
    const [before = [], after = []] = records.map((one) =>
      settingsOf(one, "", flags.reveal === true, records),
    );
    if (before.length + after.length === 0) terminal.err(`${nothingSet(flags)}\n`);
    const [from = "", to = ""] = operands.map(escapeControl);

    const changes = byName(
      pairsOf(before, after).filter(({ old, next }) => old?.fingerprint !== next?.fingerprint),
    );
    if (changes.length === 0) {
      terminal.out(`${from} and ${to} have the same values\n`);
      return 0;
    }
    const line = (mark: "-" | "+", setting: Setting | undefined): string[] => {
      if (!setting) return [];
      const text = `${mark} ${escapeControl(setting.name)} = ${settingValue(setting)}`;
      const origin = `# ${renderOrigin(setting.origin)}${setting.failure ? ` (unresolved: ${setting.failure})` : ""}`;
      const colour = mark === "-" ? "red" : "green";
      return [`${paint(terminal, colour, text)}  ${paint(terminal, "dim", escapeControl(origin))}`];
    };
    const head = [`--- ${from}`, `+++ ${to}`].map((text) => paint(terminal, "bold", text));
    const body = changes.flatMap(({ old, next }) => [...line("-", old), ...line("+", next)]);
    terminal.out(lines([...head, ...body, "", count(changes.length, "difference")]));
    return 0;
  },
};

interface Pair extends Pick<Setting, "elements"> {
  readonly old?: Setting;
  next?: Setting;
}

/** Pairs keys in any spelling. Those that one side spells in two ways pair up in order. */
function pairsOf(before: readonly Setting[], after: readonly Setting[]): Pair[] {
  const keyOf = ({ elements }: Pair): string => JSON.stringify(elements.map(identityOf));
  const pairs: Pair[] = before.map((old) => ({ elements: old.elements, old }));
  const waiting = groupBy(pairs, keyOf);
  for (const next of after) {
    const pair = waiting.get(keyOf(next))?.shift();
    if (pair) pair.next = next;
    else pairs.push({ elements: next.elements, next });
  }
  return pairs;
}
