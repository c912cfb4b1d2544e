import { isSensitiveName, maskCredentials } from "@propbind/problems";
import type { Place } from "./place.ts";
import { credentialsIn } from "./scrub.ts";
import type { Session } from "./session.ts";

export function isSecretPlace({ reader }: Session, place: Place): boolean {
  // Cut at a comma inside a password, the pieces of a URL no longer show what they are.
  const whole = place.parent?.text;
  if (whole !== undefined && hasCredentials(place.parent as Place, whole)) return true;
  return (
    place.sensitive ||
    isSensitiveName(place.name) ||
    (place.property !== undefined && reader.isSecret(place.property))
  );
}

const withCredentials = new WeakMap<Place, boolean>();

/** Remembered, since each item of a long list asks. */
function hasCredentials(list: Place, text: string): boolean {
  if (!withCredentials.has(list)) withCredentials.set(list, maskCredentials(text) !== text);
  return withCredentials.get(list) === true;
}

/** The texts that no message may quote from a place. */
export function secretsAt(session: Session, place: Place): string[] {
  if (place.text === undefined) return [];
  return isSecretPlace(session, place) ? [place.text] : credentialsIn(place.text);
}

export function secretsBelow(session: Session, place: Place): string[] {
  return [...secretsAt(session, place), ...place.children().flatMap((child) => secretsBelow(session, child))];
}
