/** A value on its way to another object. If it is absent, or a condition fails, nothing is done. */
export interface MappedValue<T> {
  when<U extends T>(condition: (value: T) => value is U): MappedValue<U>;
  when(condition: (value: T) => boolean): MappedValue<T>;
  whenNot(condition: (value: T) => boolean): MappedValue<T>;
  as<U>(change: (value: T) => U): MappedValue<NonNullable<U>>;
  to(use: (value: T) => unknown): void;
  toCall(action: () => unknown): void;
}

/** Takes a value, or a function that gives one. `null` and `undefined` are absent. */
function from<T>(source: T | (() => T)): MappedValue<NonNullable<T>> {
  return mapped(typeof source === "function" ? (source as () => T)() : source);
}

function mapped<T>(value: T | null | undefined): MappedValue<NonNullable<T>> {
  const keep = (condition: (value: NonNullable<T>) => boolean): MappedValue<NonNullable<T>> =>
    mapped(value != null && condition(value) ? value : undefined);
  return {
    when: keep,
    whenNot: (condition) => keep((present) => !condition(present)),
    as: (change) => mapped(value == null ? undefined : change(value)),
    to: (use) => void (value != null && use(value)),
    toCall: (action) => void (value != null && action()),
  };
}

/**
 * Copies config onto other objects, leaving their own defaults where a value is absent.
 * @example PropertyMapper.from(config.timeout).as((t) => t.toMillis()).to((ms) => server.setTimeout(ms))
 */
export const PropertyMapper = Object.freeze({ from });
