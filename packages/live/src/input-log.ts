import type { BindEvent, BindHandler } from "@propbind/binder";
import type { Origin } from "@propbind/problems";

/** A value that the sources gave to a definition, after conversion. */
export interface Input {
  readonly name: string;
  readonly value: unknown;
  /** Unset for a section with nothing in it, and for a definition that is all defaults. */
  readonly origin: Origin | undefined;
  /** Whether its schema, or one around it, says so. */
  readonly sensitive: boolean;
}

/**
 * Notes what is bound. Changes are found in the inputs and not in the result: there a transform may have
 * renamed a secret, a class may hide its state, and a default may be new each time.
 */
export class InputLog implements BindHandler {
  /** For each definition in order, its inputs by name. */
  readonly inputs: Map<string, Input>[] = [];
  readonly #open: { sensitive: boolean; size: number }[] = [];

  onStart({ target }: BindEvent): void {
    if (this.#open.length === 0) this.inputs.push(new Map());
    const sensitive = target.sensitive === true || this.#open.at(-1)?.sensitive === true;
    this.#open.push({ sensitive, size: this.inputs.at(-1)?.size ?? 0 });
  }

  onFinish({ name, value, origin, target }: BindEvent & { readonly value: unknown }): void {
    const place = this.#open.pop();
    const inputs = this.inputs.at(-1);
    const isLeaf = place?.size === inputs?.size;
    if (value === undefined || !isLeaf) return;
    inputs?.set(name, {
      name,
      value,
      origin,
      sensitive: place?.sensitive === true || target.sensitive === true,
    });
  }
}
