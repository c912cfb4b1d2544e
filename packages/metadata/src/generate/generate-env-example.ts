import { escapeControl } from "@propbind/problems";
import { isPlainObject } from "@propbind/sources/internal";
import { catalogOf, type Entry } from "../model/catalog.ts";
import type { Plain } from "../model/default-value.ts";
import type { GenerateOptions } from "../model/metadata.ts";
import { variableText } from "./variable-text.ts";

/**
 * A `.env.example`. Every variable is commented out, so a copy overrides nothing until it is edited.
 * @example writeFileSync(".env.example", generateEnvExample({ mail, server }))
 */
export function generateEnvExample(definitions: object, options: GenerateOptions = {}): string {
  const { entries } = catalogOf(definitions, options);
  const blocks = entries.filter((one) => !one.deprecation && (one.env || one.variable)).map(blockOf);
  return `${[headOf(options), ...blocks].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function headOf({ envFiles = [".env"] }: GenerateOptions): string[] {
  const name = envFiles.find((entry) => !entry.includes("{profile}")) ?? envFiles[0];
  if (name === undefined)
    return ["# The application reads no .env file. Set these variables in its environment."];
  const file = escapeControl(name.replace(/^optional:/, ""));
  return [
    `# Copy this file to ${file}, and remove the # from the variables that you set.`,
    `# Real variables outrank ${file}, and ${file} outranks the config files.`,
  ];
}

/** A variable, and its default as quoted text. The text is empty if the variable cannot hold the default. */
type Assignment = readonly [name: string, text: string];

function blockOf(entry: Entry): string[] {
  const { description = "", type, values, required, isSecret, withheld, defaultValue, env = [] } = entry;
  const assignments = assignmentsOf(entry);
  const notes = [
    required === "always" && "required",
    required === "in-section" && "required in its section",
    isSecret && "secret",
    assignments.some(([name]) => /[^\w.-]/.test(name)) && "a .env file cannot hold this name",
    env.length > 1 && `also read from ${env.slice(1).join(", ")}`,
    withheld && "has a default",
    !holdAllOf(defaultValue, assignments) && `default: ${JSON.stringify(defaultValue)}`,
    values.length > 0 && `values: ${values.join(", ")}`,
  ];
  const comments = [
    ...description.split(/\r\n?|\n/).filter((line) => line.trim() !== ""),
    [`${entry.name}${type ? ` (${type})` : ""}`, ...notes.filter(Boolean)].join("; "),
  ];
  // Two marks keep a line of prose a comment if someone strips one from the whole block.
  return [
    ...comments.map((line) => `## ${escapeControl(line.trim())}`),
    ...assignments.map(([name, text]) => `# ${escapeControl(name)}=${text}`),
  ];
}

/** Whether the variables say all of a default. An empty one needs no saying. */
function holdAllOf(value: Plain | undefined, assignments: readonly Assignment[]): boolean {
  if (["null", '""', "[]", "{}"].includes(JSON.stringify(value ?? null))) return true;
  return assignments.filter(([, text]) => text !== "").length >= Math.max(entriesOf(value).length, 1);
}

const entriesOf = (value: Plain | undefined): [string, Plain][] =>
  isPlainObject(value) ? Object.entries(value) : [];

function assignmentsOf(entry: Entry): Assignment[] {
  const { name, variable = "", env: [env] = [], type = "", defaultValue, outline, isNamedOnly } = entry;
  // A list or a map of objects is set through the variables of their fields.
  if ((outline?.item ?? outline?.entry)?.fields.length && !isNamedOnly) return [];
  const wildcards = name.match(/\[?\*/g) ?? [];
  const spelled = variable.replace(/\*/g, () => (wildcards.shift() === "*" ? "KEY" : "0"));
  if (!type.startsWith("map<") || isNamedOnly) return [[env ?? spelled, variableText(defaultValue, outline)]];
  // A variable's name cannot spell a key that has other characters.
  const known = entriesOf(defaultValue).filter(([key]) => /^[\w.-]+$/.test(key));
  const byKey = known.map(
    ([key, value]): Assignment => [
      `${spelled}_${key.toUpperCase().replace(/[.-]/g, "_")}`,
      variableText(value, outline?.entry),
    ],
  );
  if (byKey.length === 0) byKey.push([`${spelled}_KEY`, ""]);
  // The map's own variable takes all of it, as JSON.
  return env ? [[env, ""], ...byKey] : byKey;
}
