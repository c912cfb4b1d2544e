import type { BindRecord, ExplainedValue } from "@propbind/binder";
import { PropertyName } from "@propbind/names";
import { escapeControl, type Origin } from "@propbind/problems";
import { isControlKey } from "@propbind/sources";
import type { Call, Command } from "../call/command.ts";
import { LOAD_FLAGS } from "../call/flags.ts";
import { overrideAdvice } from "../formats/override-advice.ts";
import { originText, profilesText, settingLines, settingValue, valueText } from "../formats/setting-text.ts";
import { boundName } from "../settings/bound-name.ts";
import { keyFor } from "../settings/key-for.ts";
import { lacksSchema, recordLoader } from "../settings/local-environment.ts";
import { type Setting, settingsOf } from "../settings/settings.ts";
import { isListIndex } from "../settings/spelling.ts";
import { lines, paint } from "../terminal/terminal.ts";

export const explain: Command = {
  name: "explain",
  summary: "Show where a value comes from, and how to override it",
  operands: ["<name>", 1, 1],
  flags: ["profile", "schema", ...LOAD_FLAGS],
  examples: ["explain mail.port --profile prod", "explain MAIL_HOST_NAME"],
  async run(call) {
    const { operands, options, terminal } = call;
    const { environment, record: bind } = (await recordLoader(call))();
    const { sources, activeProfiles } = environment;
    const name = boundName(keyFor(operands[0] ?? "", options.envPrefix, bind), bind);
    const written = bind.at(name);
    const path = PropertyName.adapt(written.name);
    const { elements } = path;
    const settings = settingsOf(bind, name, false);
    const exact = settings.filter((one) => one.elements.length === elements.length);
    const own = exact.find((one) => one.name === name) ?? exact[0];
    const below = settings.filter((one) => one.elements.length > elements.length);
    const defaults = defaultsAt(path, bind);
    const isList = below.some((one) => isListIndex(one.elements[elements.length]));

    // A key that steers the loading is no setting, but it has a winner all the same.
    const record = own?.record ?? written;
    const isItem = elements.some(isListIndex);
    const winner = own || (isControlKey(name) && !isItem) ? record.winner?.shown : undefined;
    const inEffect = new Set([winner, ...settings].map((one) => one?.origin));
    const lost = [record.winner, ...record.shadowed, ...record.items].flatMap((one) =>
      one && !inEffect.has(one.shown.origin) ? [one.shown] : [],
    );

    const isSet = winner !== undefined || settings.length > 0;
    const title = escapeControl(own?.name ?? written.name);
    const value = own ? settingValue(own) : winner && valueText(winner.value ?? winner.raw);
    const kind = below.length > 0 ? `is a ${isList ? "list" : "section"}` : "is not set";
    const state = value === undefined ? kind : `= ${value}`;
    const { envPrefix, variables } = options;
    const naming = { envPrefix, named: bind.variablesOf(name), isNamedOnly: variables === "named" };
    const situation = { ...naming, sources, settings, defaults, isSet };
    const details = [
      ...(winner ? [`from ${originText(winner.origin, call)}`] : []),
      ...(own?.failure ? [paint(terminal, "yellow", `unresolved: ${escapeControl(own.failure)}`)] : []),
      ...settingLines(below, call),
    ];
    const presets = defaults.map(({ line }) => line);
    const losers = lost.map(({ raw, origin }) => writtenLine(raw, origin, call));
    const section = (head: string, body: readonly string[]): string[] =>
      body.length > 0 ? ["", paint(terminal, "bold", head), ...body.map((line) => `  ${line}`)] : [];
    terminal.out(
      lines([
        paint(terminal, "bold", `${title} ${state}`),
        ...details.map((line) => `  ${line}`),
        ...section("Left to the schema's default", presets),
        ...section(
          isSet ? "Shadows" : isItem ? "Replaced with the rest of its list" : "Not in effect",
          losers,
        ),
        ...section("Placeholders", winner ? placeholderLines(winner, call) : []),
        "",
        ...(lacksSchema(call) ? [] : [overrideAdvice(own?.elements ?? elements, situation)]),
        paint(terminal, "dim", `Active profiles: ${profilesText(activeProfiles)}`),
      ]),
    );
    return isSet ? 0 : 1;
  },
};

/** The values at and below a name that no source sets, and that take a default of the schema. */
function defaultsAt(path: PropertyName, bind: BindRecord): { elements: Setting["elements"]; line: string }[] {
  return bind.values().flatMap((record) => {
    const own = PropertyName.adapt(record.name);
    if (!record.isDefault || !(path.equals(own) || path.isAncestorOf(own))) return [];
    const { name, value, text } = record;
    const shown = typeof value === "string" ? valueText(text) : escapeControl(text);
    return { elements: own.elements, line: `${escapeControl(name)} = ${shown}` };
  });
}

function writtenLine(raw: string, origin: Origin, call: Call): string {
  return `${valueText(raw)}  from ${originText(origin, call)}`;
}

function placeholderLines({ raw, placeholders }: ExplainedValue, call: Call): string[] {
  const steps = placeholders.map(({ key, depth, raw: found = "", origin }) => {
    const unfound = key.startsWith("random.") ? "is random" : "is not set";
    const outcome = origin ? `= ${writtenLine(found, origin, call)}` : unfound;
    return `${"  ".repeat(depth)}\${${escapeControl(key)}} ${outcome}`;
  });
  return steps.length > 0 ? [`written as ${valueText(raw)}`, ...steps] : [];
}
