import type { Origin } from "@propbind/problems";

/** A text with LF line ends, which tells the line and column of any offset in it. */
export class TextLines {
  readonly #starts: number[] = [0];

  constructor(
    readonly text: string,
    readonly resource: string,
  ) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
  }

  origin(offset: number): Origin {
    const line = countBelow(this.#starts, offset + 1);
    return { resource: this.resource, line, column: offset - (this.#starts[line - 1] ?? 0) + 1 };
  }

  /** The line that holds an offset. */
  lineAt(offset: number): string {
    const line = countBelow(this.#starts, offset + 1);
    return this.text.slice(this.#starts[line - 1], this.#starts[line]);
  }
}

/** How many of some rising numbers are less than `bound`. */
export function countBelow(rising: readonly number[], bound: number): number {
  let low = 0;
  for (let high = rising.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((rising[middle] ?? bound) < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
