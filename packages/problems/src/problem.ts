/** Where a value was written: a file and a position, or a variable or flag as the user spelled it. */
export interface Origin {
  readonly resource: string;
  /** 1-based. */
  readonly line?: number;
  /** 1-based, at the value. */
  readonly column?: number;
}

/** One thing that is wrong with the configuration. A warning is a Problem too. */
export interface Problem {
  /** The kind of problem, for programs: `conversion`, `validation`, `missing`, `syntax`... */
  readonly code: string;
  /** The property's canonical name. Empty if the problem concerns no single property. */
  readonly name: string;
  readonly message: string;
  /** The offending text, masked if it is sensitive. */
  readonly value?: string;
  readonly origin?: Origin;
  readonly hint?: string;
  /** The name or variable that a misspelt key was probably meant to be. */
  readonly suggestion?: string;
  /** The name of a placeholder that has no value. It is masked if it may be part of a secret. */
  readonly placeholder?: string;
  /** The origin's line, cut down to this key and value. `column` is the value's place in `text`. */
  readonly frame?: { readonly text: string; readonly column: number };
}

/** Stands for a sensitive value, whatever its length. */
export const MASK = "******";
