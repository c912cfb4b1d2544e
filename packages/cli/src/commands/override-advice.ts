import type { NameElement } from "@propbind/names";
import { writtenName } from "@propbind/names/internal";
import { escapeControl } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import { isShellVariable } from "@propbind/sources/internal";
import type { Setting } from "../settings/settings.ts";
import { isListIndex, variableOf } from "../settings/spelling.ts";

interface Situation {
  readonly sources: readonly PropertySource[];
  readonly envPrefix: string | undefined;
  /** Those at and below the name. */
  readonly settings: readonly Setting[];
  readonly isSet: boolean;
  /** With `variables: "named"`, those that set the name. Otherwise its variable is derived. */
  readonly named: readonly string[] | undefined;
}

/** A sentence that says which variable or argument would win a name. */
export function overrideAdvice(
  elements: readonly NameElement[],
  { sources, envPrefix, settings, isSet, named }: Situation,
): string {
  const name = writtenName(elements);
  const rests = settings.map((one) => one.elements.slice(elements.length));
  const isList = rests.length > 0 && rests.every(([first]) => isListIndex(first));
  // A list of single values is one text with commas.
  const isSection = rests.length > 0 && rests.every(({ length }) => length > (isList ? 1 : 0));
  const spelled = variableOf(elements, envPrefix);
  const base = named ? named[0] : spelled && (isSection || !isShellVariable(spelled)) ? spelled : undefined;
  const variable = base && (isSection && !named ? `${base}${isList ? "_0" : ""}_*` : base);
  const argument = `--${name}${isSection ? `${isList ? "[0]" : ""}.*` : ""}=${isList && !isSection ? "a,b" : "..."}`;
  const verb = `${isSet ? "Override" : "Set"} ${isSection ? "its keys" : "it"}`;

  const variablesAt = sources.findIndex(({ naming }) => naming === "variables");
  const above = sources.slice(0, variablesAt);
  const outranking = new Set(
    above.flatMap((source) => [...source.properties()].map(({ origin }) => origin.resource)),
  );
  const isAbove = !isSection && settings.some(({ origin }) => outranking.has(origin.resource));
  const advice = !variable
    ? `${named ? "No variable is named for" : "No variable can spell"} this key. ${verb} with ${argument}`
    : isAbove
      ? `Its source outranks the variable ${base}. ${verb} with ${argument}`
      : `${verb} with the variable ${variable}, or with ${argument}`;
  const list =
    isList || elements.some(isListIndex)
      ? "\nA list is replaced whole, so give all of its items in that way."
      : "";
  return escapeControl(advice) + list;
}
