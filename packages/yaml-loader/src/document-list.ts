import { LIMITS, type Origin } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";
import { hasUnescapedPath, type Property } from "@propbind/sources";

const NO_LEVEL = 1000;

/** The documents of one file as they are read, within the limits. */
export class DocumentList {
  readonly documents: Property[][] = [];
  private open: Property[] = [];
  private properties = 0;
  private keyCharacters = 0;
  /** The keys and indices on the path that is being read. */
  private readonly path: string[] = [];
  /** What each of them adds to a key. A key built by `+` would keep a string alive for every level. */
  private readonly segments: string[] = [];
  /** The first level of the path whose key holds a dot or a bracket. */
  private dottedLevel = NO_LEVEL;

  /** Puts what is added until `leave` under this key or index, and gives its level. The top level is 1. */
  enter(step: string | number): number {
    const written = typeof step === "number" ? `[${step}]` : step;
    const level = this.path.push(written);
    const isFirst = !this.segments.some(Boolean);
    // As in Spring, no dot goes before a bracket.
    this.segments.push(isFirst || written.startsWith("[") ? written : `.${written}`);
    if (level <= this.dottedLevel)
      this.dottedLevel = typeof step === "string" && isDotted(step) ? level : NO_LEVEL;
    return level;
  }

  leave(): void {
    this.path.pop();
    this.segments.pop();
  }

  /** Adds a property at the path that is being read. */
  add(value: string, origin: Origin, facts?: Pick<Property, "empty" | "type" | "doubt" | "written">): void {
    const key = this.segments.join("");
    this.keyCharacters += key.length;
    if (++this.properties > LIMITS.properties) throw pastLimit(`${LIMITS.properties} properties`, origin);
    if (this.keyCharacters > LIMITS.keyCharacters)
      throw pastLimit(`${LIMITS.keyCharacters} characters in its keys, written in full`, origin);
    const keys = this.dottedLevel === NO_LEVEL ? undefined : this.path.slice();
    this.open.push({ key, value, origin, ...facts, ...(keys && { keys }) });
  }

  /** Adds a null. `word` is what the file has for it: `null`, `~` or nothing. */
  addNull(word: string, origin: Origin): void {
    this.add("", origin, word === "" ? { empty: "null" } : { empty: "null", written: "null" });
  }

  /** Adds a scalar without quotes, which may be a boolean or a number. */
  addPlain(value: string, origin: Origin): void {
    const type = typeOf(value);
    this.add(value, origin, type && { type });
  }

  /** Adds a scalar that is text. `written` is what stands between its quotes, if they are double. */
  addText(value: string, origin: Origin, written = ""): void {
    const hasDoubt = written.length > value.length && hasUnescapedPath(written);
    this.add(value, origin, hasDoubt ? { doubt: "backslash" } : undefined);
  }

  /** Ends a document. One without properties is dropped. */
  close(): void {
    if (this.open.length === 0) return;
    this.documents.push(this.open);
    this.open = [];
  }
}

// The functions below run for every key and value, so they avoid regular expressions.

const isDotted = (key: string): boolean => key.includes(".") || key.includes("[") || key.includes("]");

const BOOLEANS = ["true", "True", "TRUE", "false", "False", "FALSE"];

/** The type of a scalar without quotes, unless reading it so would lose something, as for `0123` or `1.10`. */
function typeOf(text: string): Property["type"] {
  if (text.charAt(0) > "9") return BOOLEANS.includes(text) ? "boolean" : undefined;
  const number = Number(text);
  return Number.isFinite(number) && `${number}` === text ? "number" : undefined;
}

/** Whether YAML reads this text, unquoted, as null. */
export function isNullWord(text: string): boolean {
  return text === "" || text === "~" || text === "null" || text === "Null" || text === "NULL";
}
