import { countBelow, TextLines } from "@propbind/sources/internal";

/** A text with LF line ends, and the offsets in it that `yaml`'s nodes and errors do not give. */
export class SourceText extends TextLines {
  /** Where anchors and tags start, in rising order. */
  readonly labels: number[] = [];
  /** Where quoted scalars start, in rising order. */
  readonly quotes: number[] = [];

  /** Where a node starts if the `count` anchors and tags before it are its own. */
  labelBefore(offset: number, count: number): number {
    return this.labels[countBelow(this.labels, offset) - count] ?? offset;
  }

  quoteBefore(offset: number): number {
    return this.quotes[countBelow(this.quotes, offset) - 1] ?? offset;
  }
}
