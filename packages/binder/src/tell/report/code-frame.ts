import { MASK, type Problem } from "@propbind/problems";
import type { Property, PropertySource } from "@propbind/sources";

/**
 * The line of a property, rebuilt from its key and `shown`. The rest of the line is never copied:
 * it may hold a comment or another key, and either may be a secret.
 */
export function codeFrame(
  source: PropertySource,
  { key, value, origin, empty }: Property,
  shown: string,
): Problem["frame"] {
  const line = origin.line === undefined ? undefined : source.line?.(origin.line);
  if (line === undefined || origin.column === undefined) return undefined;
  const lead = safeLead(line.slice(0, origin.column - 1), key);
  const quote =
    shown !== MASK && /["']/.test(line.charAt(origin.column - 1)) && !/^["']/.test(value)
      ? line.charAt(origin.column - 1)
      : "";
  const [first = "", ...more] = (empty === "list" ? "[]" : empty === "map" ? "{}" : shown).split("\n", 2);
  return { text: `${lead}${quote}${first}${more.length > 0 ? "..." : quote}`, column: lead.length + 1 };
}

/** What stands before the value, as far as it is indentation, brackets and the keys that lead to it. */
function safeLead(before: string, key: string): string {
  const end = before.slice(-200).replaceAll("\t", " ");
  const [label = "", written = ""] = /["']?([^\s"'{,:=]+)["']?\s*[:= ]\s*$/.exec(end) ?? [];
  const isOwnKey =
    written !== "" && (key.endsWith(written) || written.endsWith(key) || written.endsWith("[]"));
  const own = isOwnKey ? label : "";
  const rest = before.slice(0, before.length - own.length).replaceAll("\t", " ");
  const step = /[[{] *|["']?([\w.-]+)["']? *: *(?=[[{])/y;
  let shown = /^[ -]{0,200}(?:export )?/.exec(rest)?.[0] ?? "";
  step.lastIndex = shown.length;
  for (let match = step.exec(rest); match && shown.length < 200; match = step.exec(rest)) {
    if (!key.includes(match[1] ?? "")) break;
    shown += match[0];
  }
  return shown === rest ? rest + own : `${shown}...${/[[{] *$/.test(shown) ? "," : ""} ${own}`;
}
