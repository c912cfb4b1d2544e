import type { Origin } from "@propbind/problems";

/** Where the value of a name comes from. Sensitive values are masked throughout. */
export interface Explanation {
  readonly name: string;
  /** Absent if no source has the name. */
  readonly winner?: ExplainedValue;
  /** The values that lost, highest first. */
  readonly shadowed: readonly ExplainedValue[];
}

/** One source's value for a name. */
export interface ExplainedValue {
  /** As that source spells it. */
  readonly key: string;
  /** As written. */
  readonly raw: string;
  /** With placeholders resolved. Absent if one of them cannot be. */
  readonly value?: string;
  readonly origin: Origin;
  readonly sensitive: boolean;
  /** The placeholders that were followed, in order. Depth 0 is in this value itself. */
  readonly placeholders: readonly PlaceholderStep[];
}

/** A placeholder, and the value that it found, as written. With no `origin`, it found none. */
export interface PlaceholderStep {
  readonly key: string;
  readonly depth: number;
  readonly raw?: string;
  readonly origin?: Origin;
}
