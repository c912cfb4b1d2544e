import { type NameElement, toEnvName } from "@propbind/names";
import { writtenName } from "@propbind/names/internal";
import { variablePrefix } from "@propbind/sources/internal";

/** Equal for two elements that the binder takes for one key of a map. Symbols count: `/*` is not `/**`. */
export const identityOf = ({ text, indexed }: NameElement): string =>
  indexed ? text : text.toLowerCase().replace(/(?<=.)[-_]/g, "");

export const isListIndex = (element: NameElement | undefined): boolean =>
  element?.indexed === true && /^\d+$/.test(element.text);

/** The variable that sets a name, if one can spell it. Brackets keep a key's exact text, which a variable cannot. */
export function variableOf(
  elements: readonly NameElement[],
  envPrefix: string | undefined,
): string | undefined {
  const canSpell = ({ text, indexed }: NameElement): boolean =>
    indexed ? /^[a-z\d]+(?:\.[a-z\d]+)*$/.test(text) : /^[\w-]*[a-z\d][\w-]*$/i.test(text);
  if (elements.length === 0 || !elements.every(canSpell)) return undefined;
  return variablePrefix(envPrefix) + toEnvName(writtenName(elements));
}
