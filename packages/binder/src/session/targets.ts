import type { Shape } from "../shape/shape.ts";

/** What was bound to a name. A Secret in the `result` shows a secret that a transform or a converter made. */
export interface Target {
  readonly name: string;
  readonly shape: Shape;
  readonly result?: unknown;
}

/** The targets that a binder has bound, each once however often it was bound. Their fields tell which values are secrets. */
export class Targets {
  readonly #byName = new Map<string, Map<Shape, Target>>();
  size = 0;

  add(target: Target): void {
    const byShape = this.#byName.get(target.name) ?? new Map();
    if (!byShape.has(target.shape)) this.size++;
    this.#byName.set(target.name, byShape.set(target.shape, target));
  }

  /** Gives those that were added since the last call, and forgets them. */
  take(): Target[] {
    const targets = [...this.#byName.values()].flatMap((byShape) => [...byShape.values()]);
    this.#byName.clear();
    this.size = 0;
    return targets;
  }
}
