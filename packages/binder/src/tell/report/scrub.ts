import { Secret } from "@propbind/converters";
import { MASK, maskCredentials } from "@propbind/problems";
import type { Place } from "../../session/place.ts";
import { placesBelow } from "../record/default-places.ts";
import { PlaceRecord } from "../record/name-record.ts";

/** A message shares a secret with this many characters in a row, at the least, before they are masked. */
const RUN = 5;
const LONGEST_MESSAGE = 1000;
const MOST_SECRET_TEXT = 1_000_000;

/** The parts of a text that `maskCredentials` hides. */
function credentialsIn(text: string): string[] {
  const kept = maskCredentials(text).split(MASK);
  const hidden: string[] = [];
  let at = kept[0]?.length ?? 0;
  for (const [i, part] of kept.slice(1).entries()) {
    const end = i === kept.length - 2 ? text.length - part.length : text.indexOf(part, at);
    const credential = text.slice(at, end);
    // A short password is only found as a word of its own. It stands after a user, or before further pairs.
    const password = part.startsWith("@")
      ? credential.slice(credential.indexOf(":") + 1)
      : /[^:&;\s"'\\]+/.exec(credential)?.[0];
    hidden.push(credential, password ?? "");
    at = end + part.length;
  }
  return hidden;
}

/** Makes a function that masks secrets in a message, even if they were cut, escaped or changed in case. */
export function scrubber(secrets: readonly string[]): (message: string) => string {
  if (secrets.length === 0) return (message) => message;
  if (secrets.reduce((sum, { length }) => sum + length, 0) > MOST_SECRET_TEXT) return () => "is not valid";
  const runs = new Set<string>();
  const short = new Set<string>();
  for (const form of secrets.flatMap(formsOf).map(fold)) {
    if (form.length < RUN && form !== "") short.add(form);
    for (let at = 0; at + RUN <= form.length; at++) runs.add(form.slice(at, at + RUN));
  }

  return (whole) => {
    const message = whole.slice(0, LONGEST_MESSAGE);
    const text = fold(message);
    const isLetter = (at: number): boolean => /[a-z\d]/.test(text.charAt(at));
    const hidden = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) {
      if (runs.has(text.slice(at, at + RUN))) hidden.fill(1, at, at + RUN);
      // A short secret counts only as a word of its own, or `a` would be masked in every message.
      for (let end = at + 1; end < at + RUN && !isLetter(at - 1); end++) {
        if (short.has(text.slice(at, end)) && !isLetter(end)) hidden.fill(1, at, end);
      }
    }
    return message.replace(/[\s\S]/g, (character, at: number) =>
      !hidden[at] ? character : hidden[at - 1] ? "" : MASK,
    );
  };
}

function formsOf(secret: string): string[] {
  const encoded = new URLSearchParams({ s: secret }).toString().slice(2);
  return [secret.trim(), JSON.stringify(secret).slice(1, -1), encoded, encoded.replaceAll("+", "%20")];
}

/** Lower case of the same length, which `İ` would not keep. */
const fold = (text: string): string => text.replaceAll("İ", "i").toLowerCase();

/** The texts at and below some places that no message may quote. A validator sees defaults too, so they are among them. */
export function secretTextsIn(roots: readonly Place[]): string[] {
  const places = new Set(roots);
  const texts: string[] = [];
  for (const place of places) {
    const below = placesBelow(place);
    for (const child of below) places.add(child);
    const preset =
      below.length === 0 ? (place.value instanceof Secret ? place.value.reveal() : place.value) : undefined;
    const text =
      place.text ?? (preset instanceof URL || Object(preset) !== preset ? String(preset ?? "") : "");
    if (text !== "") texts.push(...(new PlaceRecord(place).isSecret ? [text] : credentialsIn(text)));
  }
  return texts;
}
