import { LIMITS, type Problem } from "@propbind/problems";
import { MOST_SHOWN, pastLimit } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import type { Warn } from "./parse-text.ts";

/** The documents of a file of `key=value` lines as they are read, within the limits. Of two equal keys the later one wins. */
export class Assignments {
  readonly #documents: Map<string, Property>[] = [];
  #open: Map<string, Property> | undefined;
  #properties = 0;
  #keyCharacters = 0;
  #warnings = 0;

  constructor(private readonly onWarning: Warn) {}

  /** What the open document has for a key. */
  get(key: string): Property | undefined {
    return this.#open?.get(key);
  }

  /** A property that builds on its `earlier` one is no duplicate. */
  add(property: Property): void {
    const { key, value, origin } = property;
    this.#keyCharacters += key.length;
    if (++this.#properties > LIMITS.properties) throw pastLimit(`${LIMITS.properties} properties`, origin);
    if (this.#keyCharacters > LIMITS.keyCharacters)
      throw pastLimit(`${LIMITS.keyCharacters} characters in its keys`, origin);
    const earlier = this.get(key);
    if (!this.#open) {
      this.#open = new Map();
      this.#documents.push(this.#open);
    }
    this.#open.set(key, property);
    if (!earlier || property.earlier || earlier.value === value) return;
    const message = `is also set on line ${earlier.origin.line}, to a different value; the later one wins`;
    this.warn({ code: "duplicate", name: key, message, origin });
  }

  warn(warning: Problem): void {
    if (this.#warnings++ < MOST_SHOWN) this.onWarning(warning);
  }

  /** The next property starts a document. */
  close(): void {
    this.#open = undefined;
  }

  /** Undoes `close`, unless a property has come since. */
  reopen(): void {
    this.#open = this.#documents.at(-1);
  }

  toArrays(): Property[][] {
    return this.#documents.map((document) => [...document.values()]);
  }
}
