import type { BindRecord } from "@propbind/binder";
import type { NameElement } from "@propbind/names";
import { lettersOf, writtenName } from "@propbind/names/internal";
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
export function overrideAdvice(elements: readonly NameElement[], situation: Situation): string {
  const { sources, settings, defaults, isSet, named, isNamedOnly } = situation;
  const rests = [...settings, ...defaults].map((one) => one.elements.slice(elements.length));
  const isList = rests.length > 0 && rests.every(([first]) => isListIndex(first));
  // A list of single values is one text with commas.
  const hasKeys = rests.every(({ length }) => length > (isList ? 1 : 0));
  const isSection = hasKeys && rests.length + (isNamedOnly ? named.within.length : 0) > 0;
  const isItem = elements.some(isListIndex);
  const verb = `${isSet ? "Override" : "Set"} ${isSection ? "its keys" : "it"}`;

  const rank = isSection ? Infinity : highestRank(settings, sources);
  const variablesRank = sources.findIndex(({ naming }) => naming === "variables");
  const setters = rank === variablesRank ? settings.map(({ origin }) => origin.resource) : [];
  const spelled = variableOf(elements, situation.envPrefix) ?? "";
  const pattern = spelled && `${spelled}${isList ? "_0" : ""}_*`;
  const ofSection = isNamedOnly ? [...named.own, ...named.within] : unlessShells(pattern);
  const own = isSection ? ofSection : winningVariable(spelled, setters, isItem && !isList, situation);
  // Without one of its own, a key may be a member of the JSON, or an item of the list, in another's variable.
  const names = own.join(", ") || setters[0] || (isNamedOnly && named.around[0]);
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
  const list = isList || isItem ? "\nA list is replaced whole, so give all of its items in that way." : "";
  return escapeControl(advice) + list;
}

/** The one variable, if there is any, that would set a value. `setters` are the real variables that set it now. */
function winningVariable(
  spelled: string,
  setters: readonly string[],
  isItem: boolean,
  { named, isNamedOnly }: Situation,
): readonly string[] {
  // Beside `DB_HOSTNAME`, `DB_HOST_NAME` loses, and beside `NAME_FILE`, `NAME` is refused.
  const rivals = [spelled, ...[spelled, ...named.own].map((one) => `${one}_FILE`)].map(lettersOf);
  const rival = setters.find((setter) => rivals.includes(lettersOf(setter)));
  if (rival) return [rival];
  // `MAIL_TO_0` would lose to `MAIL_TO=a,b`, so such an item has no variable of its own.
  if (isItem && setters.length > 0) return [];
  // A field's first own variable wins over its other ones, but not over a derived one such as `DB_HOSTS_0`.
  const canWin = named.own.length > 0 && setters.every((setter) => named.own.includes(setter));
  return isNamedOnly || canWin ? named.own.slice(0, 1) : unlessShells(spelled);
}

/** A variable of the shell, such as `PATH`, sets only a field that names it. */
const unlessShells = (name: string): string[] => (name && !isShellVariable(name) ? [name] : []);

/** The index of the first source that gave one of the settings. */
function highestRank(settings: readonly Setting[], sources: readonly PropertySource[]): number {
  const origins = new Set(settings.map(({ record }) => record.winner?.property.origin));
  const rank = sources.findIndex((one) => [...one.properties()].some(({ origin }) => origins.has(origin)));
  return rank < 0 ? Infinity : rank;
}
