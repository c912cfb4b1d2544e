import { escapeControl } from "@propbind/problems";
import { isShellVariable } from "@propbind/sources/internal";
import { catalogOf, type Entry } from "../model/catalog.ts";
import type { Plain } from "../model/default-value.ts";
import type { GenerateOptions, GroupMetadata } from "../model/metadata.ts";

/**
 * A reference in GitHub's Markdown, with one table for each prefix.
 * @example writeFileSync("CONFIGURATION.md", generateMarkdown({ mail, server }))
 */
export function generateMarkdown(definitions: object, options: GenerateOptions = {}): string {
  const { groups, entries } = catalogOf(definitions, options);
  const blocks = ["# Configuration reference"];
  if (entries.some(({ name }) => name.includes("*")))
    blocks.push("In a name, `[*]` stands for an index of a list, and `*` for a key of a map.");
  for (const section of new Set(entries.map((entry) => entry.section))) {
    const own = entries.filter((entry) => entry.section === section);
    const description = groups.find(({ name }) => name === section)?.description;
    blocks.push(`## ${section ? code(section) : "Other properties"}`);
    if (description) blocks.push(prose(description));
    const inner = groups.filter(({ name }) => name.length > section.length);
    blocks.push(tableOf(own, inner));
  }
  return `${blocks.join("\n\n")}\n`;
}

/** A group that has a description gets a row before that of its first property. */
function tableOf(entries: readonly Entry[], groups: readonly GroupMetadata[]): string {
  const head = ["Property", "Variable", "Type", "Default", "Description"];
  const rows = [head, head.map(() => "---")];
  const firsts = groups.map(({ name }) => entries.find((entry) => entry.name.startsWith(`${name}.`)));
  for (const entry of entries) {
    for (const [i, { name, description }] of groups.entries())
      if (description && entry === firsts[i]) rows.push([code(name), "", "", "", prose(description)]);
    const { name, type } = entry;
    rows.push([code(name), variablesOf(entry), type ? code(type) : "", defaultOf(entry), notesOf(entry)]);
  }
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function variablesOf({ variable, env = [], type, isNamedOnly }: Entry): string {
  const unasked = type?.startsWith("map<") && !isNamedOnly ? `${variable}_*` : variable;
  // The shell's own `USER` sets only a field that names it.
  const noted = (name: string): string =>
    code(name) + (isShellVariable(name) && !env.includes(name) ? " in .env" : "");
  return [...new Set([env, unasked ?? []].flat())].map(noted).join(", ");
}

function defaultOf({ defaultValue, withheld, required }: Entry): string {
  if (defaultValue !== undefined) return code(textOf(defaultValue));
  if (withheld) return withheld === "secret" ? "not shown" : "varies";
  return required === "always" ? "**required**" : required ? "required in its section" : "";
}

function notesOf({ description, values, isSecret, deprecation, outline }: Entry): string {
  const { reason, replacement } = deprecation ?? {};
  const repeated = (outline?.item ?? outline?.entry ?? outline)?.repeats?.name;
  return [
    deprecation && `**Deprecated${reason ? ":" : "."}**${reason ? ` ${sentence(prose(reason))}` : ""}`,
    replacement && `Use ${code(replacement)} instead.`,
    description && sentence(prose(description)),
    repeated && `Nests the properties of ${code(repeated)}.`,
    values.length > 0 && `Values: ${values.map((value) => code(textOf(value))).join(", ")}.`,
    isSecret && "Secret.",
  ]
    .filter(Boolean)
    .join(" ");
}

const sentence = (text: string): string => (/[\p{L}\p{N}`]$/u.test(text) ? `${text}.` : text);

const textOf = (value: Plain): string =>
  typeof value === "string" && value !== "" && value === value.trim() ? value : JSON.stringify(value);

/** A code span that no backtick ends, and that no bar splits in a table. */
function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + pad + escapeControl(text).replaceAll("|", "\\|") + pad + fence;
}

/** Text on one line. Its code spans stay code, and nothing else in it is markup. */
function prose(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, " ")
    .split(/`([^`]+)`/)
    .map((part, i) => (i % 2 === 1 ? code(part) : escapeControl(part).replace(/[\\`*_[\]<>|&~#$]/g, "\\$&")))
    .join("")
    .replace(/^(\d*)([-+.)])/, "$1\\$2");
}
