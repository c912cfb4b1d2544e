import { LIMITS, type Origin } from "@propbind/problems";
import type { Property } from "@propbind/sources";
import { pastLimit } from "./refusals.ts";

/** The documents of one file as they are read, within the limits. */
export class DocumentList {
  readonly documents: Property[][] = [];
  private open: Property[] = [];
  private properties = 0;
  private keyCharacters = 0;

  add(key: string, value: string, origin: Origin, empty?: Property["empty"]): void {
    this.keyCharacters += key.length;
    if (++this.properties > LIMITS.properties) throw pastLimit(`${LIMITS.properties} properties`, origin);
    if (this.keyCharacters > LIMITS.keyCharacters)
      throw pastLimit(`${LIMITS.keyCharacters} characters in its keys, written in full`, origin);
    this.open.push(empty ? { key, value, origin, empty } : { key, value, origin });
  }

  /** Ends a document. One without properties is dropped. */
  close(): void {
    if (this.open.length === 0) return;
    this.documents.push(this.open);
    this.open = [];
  }
}
