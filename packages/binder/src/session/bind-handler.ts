// biome-ignore-all lint/suspicious/noConfusingVoidType: a hook that only looks has no return statement

import type { Origin, Problem } from "@propbind/problems";
import type { Bindable } from "../shape/bindable.ts";

/** The value that a hook is called for. */
export interface BindEvent {
  readonly name: string;
  readonly target: Bindable;
  /** Where it was read from. Objects and maps have none, nor has anything at the start. */
  readonly origin: Origin | undefined;
}

/**
 * Hooks that run for the target and for each value inside it. Values are not masked here.
 * A hook that returns nothing changes nothing.
 */
export interface BindHandler {
  /** May return another target. */
  onStart?(event: BindEvent): Bindable | void;
  /** May return another value. Inside a schema, it gets and gives the schema's input. */
  onSuccess?(event: BindEvent & { readonly value: unknown }): unknown;
  /** Returning `{ value }` swallows the problems. Returning `{}` does too, and leaves the value unset. */
  onFailure?(
    event: BindEvent & { readonly problems: readonly Problem[] },
  ): { readonly value?: unknown } | void;
  /** Runs last, whatever the outcome. `value` is undefined if nothing was bound. */
  onFinish?(event: BindEvent & { readonly value: unknown }): void;
}
