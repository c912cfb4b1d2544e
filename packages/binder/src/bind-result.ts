import { configError } from "@propbind/problems/internal";
import { UNBOUND } from "./session/place.ts";

/** A bound value, or the fact that no source had one. */
export interface BindResult<T> {
  readonly isBound: boolean;
  /** Throws a ConfigError if nothing was bound. */
  get(): T;
  map<U>(change: (value: T) => U): BindResult<U>;
  ifBound(use: (value: T) => void): void;
  orElse<U>(other: U): T | U;
  /** Throws what `error` gives, or else what `get` throws, if nothing was bound. */
  orElseThrow(error?: () => unknown): T;
}

/** The result for what the walk gave at a name: a value, or UNBOUND. */
export function bindResult<T>(name: string, value: T | typeof UNBOUND): BindResult<T> {
  const orElseThrow = (error?: () => unknown): T => {
    if (value !== UNBOUND) return value;
    throw error ? error() : configError("missing", "No source has a value for it", { name });
  };
  return {
    isBound: value !== UNBOUND,
    get: () => orElseThrow(),
    map: (change) => bindResult(name, value === UNBOUND ? UNBOUND : change(value)),
    ifBound: (use) => void (value !== UNBOUND && use(value)),
    orElse: (other) => (value === UNBOUND ? other : value),
    orElseThrow,
  };
}
