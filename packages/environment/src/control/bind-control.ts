import { type Bindable, Binder } from "@propbind/binder";
import { MASK, maskCredentials } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import { propertiesBelow } from "@propbind/sources/internal";
import { type Control, nodesOf, refuseAt, type Scope } from "./control-keys.ts";

/** Binds a control key by its full name, such as `spring.profiles`, if a source sets it. */
export function bindControl<T>(
  source: PropertySource,
  name: string,
  target: Bindable<T>,
  scope?: Scope,
): Control<T> | undefined {
  const properties = nodesOf(source, name).flatMap(propertiesBelow);
  const origin = properties[0]?.origin;
  if (!origin) return undefined;
  const hasPlaceholder = properties.some(({ value }) => value.includes("${"));
  const binder = new Binder([source], { placeholders: hasPlaceholder && scope ? scope() : false });
  const result = binder.bind(name, target);
  if (!result.isBound) return undefined;
  const isSecret = (): boolean =>
    hasPlaceholder && properties.some((one) => binder.explain(one.key).winner?.sensitive);
  const refuse = refuseAt(name, origin, (part) => (isSecret() ? MASK : maskCredentials(part)));
  return { name, value: result.get(), origin, refuse };
}
