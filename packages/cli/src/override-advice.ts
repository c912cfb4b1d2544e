import type { NameElement } from "@propbind/names";
import { escapeControl, maskName } from "@propbind/problems";
import type { Setting } from "./settings.ts";
import { isListIndex, nameOf, variableOf } from "./spelling.ts";
import type { Survey } from "./survey.ts";

interface Situation {
  readonly survey: Survey;
  readonly envPrefix: string | undefined;
  /** Those at and below the name. */
  readonly settings: readonly Setting[];
  readonly isList: boolean;
}

/** A sentence that says which variable or argument would win a name. */
export function overrideAdvice(
  elements: readonly NameElement[],
  { survey, envPrefix, settings, isList }: Situation,
): string {
  const name = maskName(nameOf(elements));
  const isSection =
    !isList && settings.length > 0 && settings.every((one) => one.elements.length > elements.length);
  const base = name === nameOf(elements) ? variableOf(elements, envPrefix) : undefined;
  const variable =
    base && (isSection ? `${base}_*` : isList ? `${base} (with commas) or ${base}_0...` : base);
  const argument = `--${name}${isSection ? ".*" : ""}=...`;
  const verb = `${settings.length > 0 ? "Override" : "Set"} ${isSection ? "its keys" : "it"}`;

  const above = survey.sources.slice(
    0,
    survey.sources.findIndex(({ naming }) => naming === "variables"),
  );
  const outranking = new Set(
    above.flatMap((source) => [...source.properties()].map(({ origin }) => origin.resource)),
  );
  const isAbove = !isSection && settings.some(({ origin }) => outranking.has(origin.resource));
  const advice = !variable
    ? `No variable can spell this key. ${verb} with ${argument}`
    : isAbove
      ? `Its source outranks the variable ${base}. ${verb} with ${argument}`
      : `${verb} with the variable ${variable}, or with ${argument}`;
  const list = elements.some(isListIndex)
    ? "\nA list is replaced whole, so give all of its items in that way."
    : "";
  return escapeControl(advice) + list;
}
