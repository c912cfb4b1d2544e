import { countBelow, TextLines } from "@propbind/sources/internal";

/** Where a `[` or `{` is, and its partner if it has one. */
type Bracket = { readonly start: number; end?: number };

/** A text with LF line ends, and the offsets in it that `yaml`'s nodes and errors do not give. */
export class SourceText extends TextLines {
  /** Where each quoted scalar that is not closed starts, by where it ends. */
  readonly openQuotes = new Map<number, number>();
  /** Where anchors and tags start, in rising order. */
  readonly #labels: number[] = [];
  readonly #brackets: Bracket[] = [];
  readonly #unmatched: Bracket[] = [];

  /** Takes note of a token. The type is that of `CST.tokenType`. */
  note(type: string | null, lexeme: string, offset: number): void {
    if (type === "anchor" || type === "tag") this.#labels.push(offset);
    else if (type === "single-quoted-scalar" || type === "double-quoted-scalar") {
      if (!lexeme.slice(1).endsWith(lexeme.charAt(0))) this.openQuotes.set(offset + lexeme.length, offset);
    } else if (type === "flow-seq-start" || type === "flow-map-start") {
      const bracket = { start: offset };
      this.#brackets.push(bracket);
      this.#unmatched.push(bracket);
    } else if (type === "flow-seq-end" || type === "flow-map-end") {
      const bracket = this.#unmatched.pop();
      if (bracket && this.text[bracket.start] === (lexeme === "]" ? "[" : "{")) bracket.end = offset;
    } else if (type === "flow-error-end") this.#unmatched.length = 0;
  }

  /** Where a node starts if the `count` anchors and tags before it are its own. */
  labelBefore(offset: number, count: number): number {
    return this.#labels[countBelow(this.#labels, offset) - count] ?? offset;
  }

  /** Whether the innermost `[` or `{` around an offset is closed. Undefined if no bracket is around it. */
  isInClosedBrackets(offset: number): boolean | undefined {
    const around = this.#brackets.findLast(({ start, end = offset }) => start < offset && offset <= end);
    return around && around.end !== undefined;
  }
}
