import { Bindable } from "@propbind/binder";
import { PropertyName } from "@propbind/names";
import type { ConfigError, Origin } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import {
  findNodes,
  indexSource,
  isControlKey,
  type PropertySource,
  type SourceNode,
} from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { bindControl } from "./bind-control.ts";

/** A key that steers the loading, as one source sets it. */
export interface Control<T> {
  readonly name: string;
  readonly value: T;
  readonly origin: Origin;
  readonly refuse: Refuse;
}

/** Makes the error for a part of a value that cannot be used. */
export type Refuse = (code: string, part: string, message: string, hint?: string) => ConfigError;

/** Makes the `Refuse` for a value at an origin. `show` masks any secret in the refused part. */
export const refuseAt =
  (name: string, origin: Origin, show: (part: string) => string = String): Refuse =>
  (code, part, message, hint) =>
    configError(code, message, { name, value: show(part), origin, hint });

/** Gives the sources that a control key's placeholders resolve against. Without a scope they stay text. */
export type Scope = () => readonly PropertySource[];

export const TEXT_LIST: Bindable<string[]> = { kind: "list", item: Bindable.string };

export type Namespace = "propbind" | "spring";
type Section = { readonly namespace: Namespace; readonly nodes: readonly SourceNode[] };

/** Reads `propbind.<key>` or `spring.<key>` from the highest source that has either. */
export function readControl<T>(
  sources: readonly PropertySource[],
  key: string,
  target: Bindable<T>,
  scope?: Scope,
  only?: Namespace,
): Control<T> | undefined {
  const steering = sources.filter(hasControlKeys);
  return steering.length > 0 ? bindControl(steering, key, target, scope, only) : undefined;
}

/** Whether a source has anything below `propbind` or `spring`. Most have not, and then no control key is looked for. */
export const hasControlKeys = (source: PropertySource): boolean => sectionsOf(source).length > 0;

/** A source's `propbind` and `spring` sections. They are cached, since every control key asks for them. */
export const sectionsOf = rememberedFor((source: PropertySource): readonly Section[] =>
  (["propbind", "spring"] as const).flatMap((namespace) => {
    const nodes = findNodes([indexSource(source)], PropertyName.adapt(namespace).elements);
    return nodes.length > 0 ? { namespace, nodes } : [];
  }),
);

/** Makes the source of the variables with `prefix`, and one of the control keys, which need no prefix. */
export function withControlVariables(
  prefix: string | undefined,
  make: (prefix: string | undefined, keep?: (name: string) => boolean) => PropertySource,
): PropertySource[] {
  return prefix ? [make(prefix), make(undefined, isControlKey)] : [make(undefined)];
}
