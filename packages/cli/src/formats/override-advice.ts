import type { BindRecord } from "@propbind/binder";
import type { NameElement } from "@propbind/names";
import { writtenName } from "@propbind/names/internal";
import { escapeControl } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import { isShellVariable, traitsOf } from "@propbind/sources/internal";
import type { Setting } from "../settings/settings.ts";
import { isListIndex, variableOf } from "../settings/spelling.ts";

type Named = ReturnType<BindRecord["variablesOf"]>;

interface Situation {
  readonly sources: readonly PropertySource[];
  readonly envPrefix: string | undefined;
  /** Those at and below the name. */
  readonly settings: readonly Setting[];
  readonly isSet: boolean;
  /** With `variables: "named"`, those that set the name. Otherwise its variable is derived. */
  readonly named: Named | undefined;
}

/** A sentence that says which variable or argument would win a name. */
export function overrideAdvice(
  elements: readonly NameElement[],
  { sources, envPrefix, settings, isSet, named }: Situation,
): string {
  const rests = settings.map((one) => one.elements.slice(elements.length));
  const isList = rests.length > 0 && rests.every(([first]) => isListIndex(first));
  // A list of single values is one text with commas.
  const hasKeys = rests.every(({ length }) => length > (isList ? 1 : 0));
  const isSection = hasKeys && rests.length + (named?.within.length ?? 0) > 0;
  const verb = `${isSet ? "Override" : "Set"} ${isSection ? "its keys" : "it"}`;

  const spelled = variableOf(elements, envPrefix);
  const derived = spelled && isSection ? `${spelled}${isList ? "_0" : ""}_*` : spelled;
  const own = named ? ownVariables(named, isSection) : derived && !isShellVariable(derived) ? [derived] : [];
  // Without one of its own, a key may be a member of the JSON, or an item of the list, in another's variable.
  const names = own.join(", ") || named?.around[0];
  const variable = `the variable${own.length > 1 ? "s" : ""} ${names}`;

  const isAbove = !isSection && isAboveVariables(settings, sources);
  const takesFlags = !sources.some((source) => traitsOf(source).setsNoField);
  const argument = `--${writtenName(elements)}${isSection ? `${isList ? "[0]" : ""}.*` : ""}=${isList && !isSection ? "a,b" : "..."}`;
  const other = takesFlags ? `with ${argument}` : isAbove ? "where it is set" : "in a file";
  // A file is no way to override a value that a variable may have set.
  const orOther = takesFlags || isSection || !isSet ? `, or ${other}` : "";
  const advice = !names
    ? `${named ? "No variable is named for" : "No variable can spell"} this key. ${verb} ${other}`
    : isAbove
      ? `Its source outranks ${variable}. ${verb} ${other}`
      : `${verb} ${own.length > 0 ? "with" : "inside"} ${variable}${orOther}`;
  const list =
    isList || elements.some(isListIndex)
      ? "\nA list is replaced whole, so give all of its items in that way."
      : "";
  return escapeControl(advice) + list;
}

/** Of a field's variables the first wins, so only that is named. A section's keys are also set by those of its fields. */
const ownVariables = ({ own, within }: Named, isSection: boolean): readonly string[] =>
  isSection ? [...own, ...within] : own.slice(0, 1);

/** Whether one of the settings comes from a source that outranks all variables. */
function isAboveVariables(settings: readonly Setting[], sources: readonly PropertySource[]): boolean {
  const variablesAt = sources.findIndex(({ naming }) => naming === "variables");
  const above = sources.slice(0, variablesAt).flatMap((source) => [...source.properties()]);
  const resources = new Set(above.map(({ origin }) => origin.resource));
  return settings.some(({ origin }) => resources.has(origin.resource));
}
