import { type ConfigError, LIMITS, type Origin, type Problem } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { Property } from "@propbind/sources";

const MOST_WARNINGS = 100;

/** The documents of one file as they are read, within the limits. Of two equal keys the later one wins. */
export class DocumentList {
  readonly #documents: Map<string, Property>[] = [];
  readonly #onWarning: ((warning: Problem) => void) | undefined;
  #open: Map<string, Property> | undefined;
  #properties = 0;
  #keyCharacters = 0;
  #warnings = 0;

  constructor(onWarning?: (warning: Problem) => void) {
    this.#onWarning = onWarning;
  }

  add(property: Property): void {
    const { key, value, origin } = property;
    this.#keyCharacters += key.length;
    if (++this.#properties > LIMITS.properties) throw tooMany(`${LIMITS.properties} properties`, origin);
    if (this.#keyCharacters > LIMITS.keyCharacters)
      throw tooMany(`${LIMITS.keyCharacters} characters in its keys`, origin);
    if (!this.#open) {
      this.#open = new Map();
      this.#documents.push(this.#open);
    }
    const earlier = this.#open.get(key);
    this.#open.set(key, property);
    if (earlier && earlier.value !== value && this.#warnings++ < MOST_WARNINGS) {
      const message = `is also set on line ${earlier.origin.line}, to a different value; the later one wins`;
      this.#onWarning?.({ code: "duplicate", name: key, message, origin });
    }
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

function tooMany(bound: string, origin: Origin): ConfigError {
  const message = `the file has more than the limit of ${bound}`;
  return configError("limit", message, { origin });
}
