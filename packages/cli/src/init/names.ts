import { type NameElement, PropertyName, toKebabCase } from "@propbind/names";
import { quoted } from "../terminal/terminal.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** What no constant of a module may be called: the words of JavaScript, and names that compilers use. */
export const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with yield
  undefined globalThis exports module require Object Promise Symbol
  __esModule __dirname __filename`.split(/\s+/);

/** The name of a field: as the file spells it if that is an identifier, and in camel case otherwise. */
function spellingOf({ text, uniform }: NameElement): string {
  // In an object literal, `__proto__` sets the prototype.
  if (IDENTIFIER.test(text) && text !== "__proto__") return text;
  const words = text.split(/[^\p{L}\p{N}\p{M}]+/u).filter(Boolean);
  const camel = words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word, i) => word.replace(/^./u, (first) => (i > 0 ? first.toUpperCase() : first.toLowerCase())))
    .join("");
  return PropertyName.adapt(camel).elements[0]?.uniform === uniform ? camel : text;
}

/** A name as its file wrote it, if an object literal can have that. */
export function writtenKey(name: readonly NameElement[]): string | undefined {
  const key = name.map(({ text }) => text).join(".");
  return key === "__proto__" || name.some(({ indexed }) => indexed) ? undefined : key;
}

/** A name where an export or an object literal has it. */
export const nameCode = (name: string): string => (IDENTIFIER.test(name) ? name : quoted(name));

/** A field's key in an object literal. */
export function fieldKey(name: readonly NameElement[], asWritten: boolean): string {
  const spell = (element: NameElement): string =>
    element.indexed ? `[${element.text}]` : spellingOf(element);
  const key = (asWritten && writtenKey(name)) || name.map(spell).join(".");
  return nameCode(key);
}

/** The canonical prefix of a definition. Brackets hold an element that has other letters than a to z. */
export function prefixOf(name: readonly NameElement[]): string {
  return name
    .map(({ text, uniform, indexed }, i) => {
      if (indexed || !/^[a-z\d]+$/.test(uniform)) return `[${uniform}]`;
      return (i > 0 ? "." : "") + toKebabCase(text.replace(/[^a-z\d]+/gi, "-"));
    })
    .join("");
}

/** An identifier for a definition, from all words of its name. */
export function identifierOf(name: readonly NameElement[]): string {
  const words = name
    .map(spellingOf)
    .map((word, i) => (i > 0 ? word.replace(/^./u, (first) => first.toUpperCase()) : word));
  const letters = words.join("").replace(/[^\p{ID_Continue}$]/gu, "") || "section";
  return IDENTIFIER.test(letters) ? letters : `_${letters}`;
}

/** The wanted name, or the nearest to it that is free. It is then `taken` too. */
export function claim(wanted: string, taken: Set<string>): string {
  let free = wanted;
  for (let i = 1; taken.has(free); i++) free = `${wanted}Config${i > 1 ? i : ""}`;
  taken.add(free);
  return free;
}
