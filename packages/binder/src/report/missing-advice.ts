import { PropertyName, toEnvName } from "@propbind/names";
import { closest, lettersOf, toleranceOf } from "@propbind/names/internal";
import { type Problem, renderOrigin } from "@propbind/problems";
import { findNodes, type Property, rankValues } from "@propbind/sources";
import { isShellVariable } from "@propbind/sources/internal";
import type { Place } from "../lookup/place.ts";
import { isServiceLink } from "../lookup/service-links.ts";
import type { Session } from "../session/session.ts";

/** How to set a value that is missing. */
export function howToSet({ reader }: Session, place: Place): string {
  const { name } = place;
  // One variable or flag would replace the whole list.
  if (/\[\d+\]/.test(name)) return `Set ${name} in the source that has the rest of its list`;
  const prefix = reader.sources.find((source) => source.prefix)?.prefix ?? "";
  const variable = place.shape.env ?? prefix + toEnvName(name);
  if (!place.shape.env && isShellVariable(variable))
    return `Set ${name} in a file or in .env, or with --${name}=...`;
  return `Set ${name} in a file, ${variable} in the environment, or --${name}=...`;
}

/** Points at a key that has the name, but with nothing in it. */
export function blankHint({ reader }: Session, name: string): string | undefined {
  const adapted = PropertyName.adapt(name);
  const [node] = rankValues(findNodes(reader.roots, adapted.elements), adapted);
  const isBlank = node && reader.resolve(node.property).text.trim() === "";
  return isBlank ? `${renderOrigin(node.property.origin)} has it, but its value is blank.` : undefined;
}

/** Makes a search for the unused key that was probably meant to set a name. */
export function nearMissFinder({ reader, used }: Session): (name: string) => Property | undefined {
  const known = new Set(used);
  const unused = reader.sources
    .flatMap((source) => [...source.properties()])
    .filter((property) => !known.has(property) && !property.aliasOf && !isServiceLink(property))
    .map((property) => ({ property, letters: lettersOf(property.key) }));
  return (name) => {
    const wanted = PropertyName.adapt(name);
    const tolerance = toleranceOf(wanted.elements.at(-1)?.uniform ?? "");
    const near = closest(lettersOf(name), unused, ({ letters }) => letters, tolerance)?.property;
    // A key below the name is no typo, and has a warning of its own.
    return near && !wanted.isAncestorOf(PropertyName.adapt(near.key)) ? near : undefined;
  };
}

export function nearMissAdvice(
  { key, origin }: Property,
  name: string,
): Pick<Problem, "hint" | "suggestion"> {
  const { resource, line } = origin;
  const isVariable = line === undefined && resource.endsWith(key) && !resource.startsWith("--");
  const suggestion = isVariable ? resource.slice(0, -key.length) + toEnvName(name) : name;
  const found = isVariable ? `${resource} is set` : `${renderOrigin({ resource, line })} has ${key}`;
  return { hint: `${found}. Did you mean ${suggestion}?`, suggestion };
}
