import { brand, MASK } from "@propbind/problems";

/** A value that prints, serializes and inspects as a mask. */
export class Secret<T = string> {
  static {
    brand(Secret, "Secret");
    Object.defineProperty(Secret.prototype, Symbol.for("nodejs.util.inspect.custom"), {
      value: () => `Secret(${MASK})`,
    });
  }

  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
    Object.freeze(this);
  }

  /** The value itself. Call it where the value is used, and keep the result out of logs. */
  reveal(): T {
    return this.#value;
  }

  toString(): string {
    return MASK;
  }

  toJSON(): string {
    return MASK;
  }
}
