/** One task, and the programs that do it. */
export interface Scenario {
  readonly name: string;
  /** See programs/measure.mjs. */
  readonly mode: "cold" | "first" | "warm";
  readonly rounds: number;
  /** Paths under programs/, by the name that the table shows. */
  readonly programs: Readonly<Record<string, string>>;
  readonly files: Readonly<Record<string, string>>;
  readonly env?: Readonly<Record<string, string>>;
  /** What every program must give. */
  readonly expected: unknown;
}

/** The medians of one program in one scenario. */
export interface Result {
  readonly scenario: string;
  readonly program: string;
  readonly ms: number;
  readonly megabytes: number;
}
