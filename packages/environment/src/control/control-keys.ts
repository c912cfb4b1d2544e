import { Bindable } from "@propbind/binder";
import { PropertyName } from "@propbind/names";
import type { ConfigError, Origin } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { findNodes, indexSource, type PropertySource, type SourceNode } from "@propbind/sources";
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

/** What a control key may start with. Within a source, the first outranks the second. */
export const NAMESPACES = ["propbind", "spring"];

/** Reads `propbind.<key>` or `spring.<key>` from the highest source that has either. */
export function readControl<T>(
  sources: readonly PropertySource[],
  key: string,
  target: Bindable<T>,
  scope?: Scope,
): Control<T> | undefined {
  for (const source of sources.filter(hasControlKeys))
    for (const namespace of NAMESPACES) {
      const control = bindControl(source, `${namespace}.${key}`, target, scope);
      if (control) return control;
    }
  return undefined;
}

/**
 * Whether a source has anything below `propbind` or `spring`. Most have not, and then no control key is looked for.
 * The answer is cached, since every control key asks for it.
 */
export const hasControlKeys: (source: PropertySource) => boolean = rememberedFor((source) =>
  NAMESPACES.some((namespace) => nodesOf(source, namespace).length > 0),
);

/** The nodes of a source that spell a name. */
export const nodesOf = (source: PropertySource, name: string): readonly SourceNode[] =>
  findNodes([indexSource(source)], PropertyName.adapt(name).elements);
