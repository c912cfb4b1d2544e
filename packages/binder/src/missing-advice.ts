import { PropertyName, toEnvName } from "@propbind/names";
import { renderOrigin } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { closest, toleranceOf } from "./closest.ts";
import type { Place } from "./place.ts";
import type { Session } from "./session.ts";

/** How to set a value that is missing. */
export function howToSet({ reader }: Session, place: Place): string {
  const { name } = place;
  // One variable or flag would replace the whole list.
  if (/\[\d+\]/.test(name)) return `Set ${name} in the source that has the rest of its list`;
  const prefix = reader.sources.find((source) => source.prefix)?.prefix ?? "";
  const variable = place.shape.env ?? prefix + toEnvName(name);
  return `Set ${name} in a file, ${variable} in the environment, or --${name}=...`;
}

/** Makes a search for the unused key that was probably meant to set a name. */
export function nearMissFinder({ reader, used }: Session): (name: string) => Property | undefined {
  const known = new Set(used);
  const unused = reader.sources
    .flatMap((source) => [...source.properties()])
    .filter((property) => !known.has(property) && !property.aliasOf)
    .map((property) => ({ property, letters: lettersOf(property.key) }));
  return (name) => {
    const last = PropertyName.adapt(name).elements.at(-1)?.uniform ?? "";
    return closest(lettersOf(name), unused, ({ letters }) => letters, toleranceOf(last))?.property;
  };
}

export function nearMissHint({ key, origin }: Property, name: string): string {
  const isVariable =
    origin.line === undefined && origin.resource.endsWith(key) && !origin.resource.startsWith("--");
  if (isVariable)
    return `${origin.resource} is set. Did you mean ${origin.resource.slice(0, -key.length)}${toEnvName(name)}?`;
  return `${renderOrigin({ resource: origin.resource, line: origin.line })} has ${key}. Did you mean ${name}?`;
}

/** Without separators, so that `mail.host.name` and `MAIL_HOTS_NAME` are both near `mail.host-name`. */
const lettersOf = (key: string): string => key.toLowerCase().replace(/[-_.[\]]/g, "");
