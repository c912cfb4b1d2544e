import { LIMITS, type Origin } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import { hasUnescapedPath } from "./windows-path.ts";

const NO_LEVEL = 1000;

/** The documents of a file that nests its keys, as YAML, JSON and TOML do. It holds them to the limits as they are read. */
export class DocumentList {
  readonly documents: Property[][] = [];
  private open: Property[] = [];
  private properties = 0;
  private keyCharacters = 0;
  /** The key or index at each level of the path that is being read, from level 1 to `depth`. */
  private readonly path: (string | number)[] = [""];
  private depth = 0;
  /** The first level of the path whose key holds a dot or a bracket. */
  private dottedLevel = NO_LEVEL;

  /** Notes that what is added next lies under this key or index, at this level. The top level is 1. */
  enter(level: number, key: string | number): void {
    this.path[level] = key;
    this.depth = level;
    if (level <= this.dottedLevel)
      this.dottedLevel = typeof key === "string" && isDotted(key) ? level : NO_LEVEL;
  }

  /** Adds `[]` or `{}`. */
  addEmpty(key: string, origin: Origin, empty: "list" | "map"): void {
    this.add({ key, value: "", origin, empty });
  }

  /** Adds a null. `word` is what the file has for it: `null`, `~` or nothing. */
  addNull(key: string, origin: Origin, word: string): void {
    this.add({ key, value: "", origin, empty: "null", ...(word !== "" && { written: "null" }) });
  }

  /** Adds a scalar whose lines could have been meant as the items of a list. */
  addLines(key: string, value: string, origin: Origin): void {
    this.add({ key, value, origin, written: "lines" });
  }

  /** Adds a scalar without quotes, which may be a boolean or a number. */
  addPlain(key: string, value: string, origin: Origin): void {
    const type = typeOf(value);
    this.add(type ? { key, value, origin, type } : { key, value, origin });
  }

  /** Adds a scalar that is text. `written` is what stands between its quotes, if they are double. */
  addText(key: string, value: string, origin: Origin, written = ""): void {
    const hasDoubt = written.length > value.length && hasUnescapedPath(written);
    this.add(hasDoubt ? { key, value, origin, doubt: "backslash" } : { key, value, origin });
  }

  /** Ends a document. One without properties is dropped. */
  close(): void {
    if (this.open.length === 0) return;
    this.documents.push(this.open);
    this.open = [];
  }

  /** Adds a property at the path that was entered last. */
  add(property: { -readonly [K in keyof Property]: Property[K] }): void {
    const { key, origin } = property;
    this.keyCharacters += key.length;
    if (++this.properties > LIMITS.properties) throw pastLimit(`${LIMITS.properties} properties`, origin);
    if (this.keyCharacters > LIMITS.keyCharacters)
      throw pastLimit(`${LIMITS.keyCharacters} characters in its keys, written in full`, origin);
    if (this.dottedLevel !== NO_LEVEL) {
      // An index becomes text once, so that all the properties below it share that text.
      for (let level = 1; level <= this.depth; level++)
        if (typeof this.path[level] === "number") this.path[level] = `[${this.path[level]}]`;
      property.keys = this.path.slice(1, this.depth + 1) as string[];
    }
    this.open.push(property);
  }
}

// The functions below run for every key and value, so they avoid regular expressions.

function isDotted(key: string): boolean {
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code === 0x2e || code === 0x5b || code === 0x5d) return true;
  }
  return false;
}

/** The type of a scalar without quotes, unless reading it so would lose something, as for `0123` or `1.10`. */
function typeOf(text: string): Property["type"] {
  const first = text.charCodeAt(0);
  if (first > 0x39) {
    const isBoolean =
      (text.length === 4 && (text === "true" || text === "True" || text === "TRUE")) ||
      (text.length === 5 && (text === "false" || text === "False" || text === "FALSE"));
    return isBoolean ? "boolean" : undefined;
  }
  const number = Number(text);
  return Number.isFinite(number) && `${number}` === text ? "number" : undefined;
}

/** What a mapping's key adds to the key above it. As in Spring, no dot goes before a bracket. */
export function keySegment(key: string, isFirst: boolean): string {
  return isFirst || key.startsWith("[") ? key : `.${key}`;
}

/** Whether YAML reads this text, unquoted, as null. */
export function isNullWord(text: string): boolean {
  return text === "" || text === "~" || text === "null" || text === "Null" || text === "NULL";
}
