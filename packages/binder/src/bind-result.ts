import { configError } from "@propbind/problems/internal";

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

export function boundResult<T>(value: T): BindResult<T> {
  const get = (): T => value;
  return {
    isBound: true,
    get,
    map: (change) => boundResult(change(value)),
    ifBound: (use) => void use(value),
    orElse: get,
    orElseThrow: get,
  };
}

export function unboundResult<T>(name: string): BindResult<T> {
  const orElseThrow = (error?: () => unknown): never => {
    throw error ? error() : configError("missing", "No source has a value for it", { name });
  };
  return {
    isBound: false,
    get: () => orElseThrow(),
    map: () => unboundResult(name),
    ifBound: () => {},
    orElse: (other) => other,
    orElseThrow,
  };
}
