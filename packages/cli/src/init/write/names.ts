import { type NameElement, PropertyName, toKebabCase } from "@propbind/names";
import { quoted } from "../../terminal/terminal.ts";
import type { Step } from "../infer/sample.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** What no constant of a module may be called: the words of JavaScript, and names that compilers use. */
const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with yield
  undefined globalThis exports module require Object Promise Symbol`.split(/\s+/);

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
export function writtenKey(name: readonly Step[]): string | undefined {
  const key = name.map(({ text }) => text).join(".");
  return key === "__proto__" || name.some(({ indexed }) => indexed) ? undefined : key;
}

/** A name where an export or an object literal has it. */
export const nameCode = (name: string): string => (IDENTIFIER.test(name) ? name : quoted(name));

/** A field's key in an object literal. */
export function fieldKey(name: readonly Step[], asWritten: boolean): string {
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

/**
 * Makes the function that names each definition once. Its constant has the name of its export,
 * unless that is reserved or among `imported`. With `wanted`, the export has that name, whatever its symbols.
 */
export function exportNamer(
  imported: readonly string[],
): (name: readonly NameElement[], wanted?: string) => Record<"exported" | "constant", string> {
  const exports = new Set(["default", "__esModule"]);
  const constants = new Set([...RESERVED, ...imported, "__esModule", "__dirname", "__filename"]);
  function claim(wanted: string, taken: Set<string>): string {
    let free = wanted;
    for (let i = 1; taken.has(free); i++) free = `${wanted}Config${i > 1 ? i : ""}`;
    taken.add(free);
    return free;
  }
  return (name, wanted) => {
    const words = name
      .map(spellingOf)
      .map((word, i) => (i > 0 ? word.replace(/^./u, (first) => first.toUpperCase()) : word));
    const letters =
      name.length === 0 ? "env" : words.join("").replace(/[^\p{ID_Continue}$]/gu, "") || "section";
    const identifier = IDENTIFIER.test(letters) ? letters : `_${letters}`;
    const exported = claim(wanted ?? identifier, exports);
    return { exported, constant: claim(IDENTIFIER.test(exported) ? exported : identifier, constants) };
  };
}
