import type { Bindable, Issue, Validation } from "@propbind/binder";
import { PropertyName } from "@propbind/names";

/** A message, about the whole value or about the field at `path`, such as `pools[0].maxSize`. */
type Complaint = string | { readonly path: string; readonly message: string };

/** Checks a finished value, and returns what is wrong with it, if anything. */
// biome-ignore lint/suspicious/noConfusingVoidType: a validator that finds nothing has no need to return
export type Validator<T> = (value: T) => Complaint | readonly Complaint[] | undefined | void;

export function withValidators<T>(target: Bindable<T>, validators: readonly Validator<T>[]): Bindable<T> {
  const verify = (value: unknown): Validation => {
    const issues = value === undefined ? [] : validators.flatMap((validator) => run(validator, value as T));
    return issues.length > 0 ? { issues } : { value };
  };
  return { ...target, verify };
}

function run<T>(validator: Validator<T>, value: T): Issue[] {
  const result: unknown = validator(value);
  if (result instanceof Promise) {
    result.catch(() => {});
    return [{ path: [], message: "has an async validator, but binding is synchronous", safe: true }];
  }
  return [result ?? []].flat().map((complaint): Issue => {
    if (typeof complaint === "string") return { path: [], message: complaint };
    const { path, message } = complaint as Exclude<Complaint, string>;
    if (typeof message === "string")
      return { path: PropertyName.adapt(path ?? "").elements.map(({ text }) => text), message };
    return { path: [], message: "has a validator that returned neither a message nor nothing", safe: true };
  });
}
