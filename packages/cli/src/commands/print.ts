import { escapeControl } from "@propbind/problems";
import type { Command } from "../call/command.ts";
import { LOAD_FLAGS, nothingSet } from "../call/flags.ts";
import { envFormat } from "../formats/env-format.ts";
import type { FileFormat, Losses } from "../formats/file-format.ts";
import { jsonFormat, yamlFormat } from "../formats/nested-formats.ts";
import { propertiesFormat } from "../formats/properties-format.ts";
import { profilesText, settingLines } from "../formats/setting-text.ts";
import { boundName } from "../settings/bound-name.ts";
import { recordLoader } from "../settings/local-environment.ts";
import { type Setting, settingsOf } from "../settings/settings.ts";
import { lines, paint } from "../terminal/terminal.ts";

const MOST_NAMED = 5;

const FILE_FORMATS: Readonly<Record<string, FileFormat>> = {
  json: jsonFormat,
  yaml: yamlFormat,
  properties: propertiesFormat,
  env: envFormat,
};

export const print: Command = {
  name: "print",
  summary: "Show the effective configuration, with origins",
  operands: ["[prefix]", 0, 1],
  flags: ["profile", "format", "reveal", "schema", ...LOAD_FLAGS],
  formats: ["text", ...Object.keys(FILE_FORMATS)],
  examples: [
    "print mail --profile prod",
    "print --schema src/config.ts --format yaml",
    "print --format env --reveal -- --propbind.config.name=shop",
  ],
  async run(call) {
    const { operands, flags, format, options, terminal } = call;
    const [prefix = ""] = operands;
    const { environment, record } = (await recordLoader(call))();
    const settings = settingsOf(record, boundName(prefix, record), flags.reveal === true);
    const nothing = prefix ? `Nothing is set at or below ${escapeControl(prefix)}.` : nothingSet(flags);
    if (settings.length === 0) terminal.err(`${nothing}\n`);

    const named = options.variables === "named" ? (name: string) => record.variablesOf(name).own : undefined;
    const written = FILE_FORMATS[format]?.(settings, { envPrefix: options.envPrefix, named });
    if (written) {
      terminal.out(written.text);
      const losses = { ...commonLosses(settings, format), ...written.losses };
      terminal.err(lines(Object.entries(losses).flatMap(warningOf)));
    } else if (settings.length > 0) {
      const head = paint(terminal, "dim", `# Active profiles: ${profilesText(environment.activeProfiles)}`);
      terminal.out(lines([head, ...settingLines(settings, call)]));
    }
    return prefix && settings.length === 0 ? 1 : 0;
  },
};

function commonLosses(settings: readonly Setting[], format: string): Losses {
  const unresolved = settings.filter(({ failure }) => failure);
  const guessed = settings.filter(({ isGuessed }) => isGuessed && format !== "env");
  return {
    "these are masked, unless you pass --reveal": settings.filter(({ isMasked }) => isMasked),
    "these have a placeholder that cannot be resolved, and keep their written text": unresolved,
    "only a variable sets these, so without --schema their dots are a guess": guessed,
  };
}

function warningOf([message, settings]: [string, readonly Setting[]]): string[] {
  if (settings.length === 0) return [];
  const names = settings.slice(0, MOST_NAMED).map(({ name }) => name);
  const more = settings.length > names.length ? ` and ${settings.length - names.length} more` : "";
  return [escapeControl(`warning: ${message}: ${names.join(", ")}${more}`)];
}
