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
  /** The values there that take a default of the schema. */
  readonly defaults: readonly Pick<Setting, "elements">[];
  readonly isSet: boolean;
  /** The variables that the schema states for the name's field, and for the fields around and within it. */
  readonly named: Named;
  /** With `variables: "named"`, no variable is derived from the name. */
  readonly isNamedOnly: boolean;
}

/** A sentence that says which variable or argument would win a name. */
export function overrideAdvice(
  elements: readonly NameElement[],
  { sources, envPrefix, settings, defaults, isSet, named, isNamedOnly }: Situation,
): string {
  const rests = [...settings, ...defaults].map((one) => one.elements.slice(elements.length));
  const isList = rests.length > 0 && rests.every(([first]) => isListIndex(first));
  // A list of single values is one text with commas.
  const hasKeys = rests.every(({ length }) => length > (isList ? 1 : 0));
  const isSection = hasKeys && rests.length + (isNamedOnly ? named.within.length : 0) > 0;
  const verb = `${isSet ? "Override" : "Set"} ${isSection ? "its keys" : "it"}`;

  const rank = isSection ? Infinity : highestRank(settings, sources);
  const variablesRank = sources.findIndex(({ naming }) => naming === "variables");
  // `DB_URL` outranks the `DATABASE_URL` that `db.url` names, so once it is set, only it can override.
  const isOutranked =
    rank === variablesRank && settings.some(({ origin }) => !named.own.includes(origin?.resource ?? ""));
  const usesOwn = isNamedOnly || (named.own.length > 0 && !isSection && !isOutranked);

  const spelled = variableOf(elements, envPrefix);
  const pattern = spelled && isSection ? `${spelled}${isList ? "_0" : ""}_*` : spelled;
  const derived = pattern && !isShellVariable(pattern) ? [pattern] : [];
  const own = usesOwn ? ownVariables(named, isSection) : derived;
  // Without one of its own, a key may be a member of the JSON, or an item of the list, in another's variable.
  const names = own.join(", ") || (isNamedOnly && named.around[0]);
  const variable = `the variable${own.length > 1 ? "s" : ""} ${names}`;

  const isAbove = rank < variablesRank;
  const traits = sources.map(traitsOf);
  const takesFlags = !traits.some(({ setsNoField }) => setsNoField);
  const isOutOfReach = takesFlags
    ? rank < traits.findIndex(({ isArguments }) => isArguments)
    : isAbove || traits[rank]?.isAboveFiles;
  const argument = `--${writtenName(elements)}${isSection ? `${isList ? "[0]" : ""}.*` : ""}=${isList && !isSection ? "a,b" : "..."}`;
  const other = isOutOfReach ? "where it is set" : takesFlags ? `with ${argument}` : "in a file";
  // A file is no way to override a value that a variable may have set.
  const orOther = takesFlags || isSection || !isSet ? `, or ${other}` : "";
  const advice = !names
    ? `${isNamedOnly ? "No variable is named for" : "No variable can spell"} this key. ${verb} ${other}`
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

/** The index of the first source that gave one of the settings. */
function highestRank(settings: readonly Setting[], sources: readonly PropertySource[]): number {
  const origins = new Set(settings.map(({ record }) => record.winner?.property.origin));
  const rank = sources.findIndex((one) => [...one.properties()].some(({ origin }) => origins.has(origin)));
  return rank < 0 ? Infinity : rank;
}
