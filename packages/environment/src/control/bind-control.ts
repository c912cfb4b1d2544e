import { type Bindable, Binder } from "@propbind/binder";
import { PropertyName } from "@propbind/names";
import { MASK, maskCredentials } from "@propbind/problems";
import { findNodes, type Property, type PropertySource, type SourceNode } from "@propbind/sources";
import { type Control, type Namespace, refuseAt, type Scope, sectionsOf } from "./control-keys.ts";

/** Binds a control key from the highest source that sets it. `readControl` says what the arguments are. */
export function bindControl<T>(
  sources: readonly PropertySource[],
  key: string,
  target: Bindable<T>,
  scope: Scope | undefined,
  only: Namespace | undefined,
): Control<T> | undefined {
  for (const source of sources) {
    for (const { namespace, nodes } of sectionsOf(source)) {
      const properties = findNodes(nodes, PropertyName.adapt(key).elements).flatMap(propertiesBelow);
      if (properties.length === 0 || (only && only !== namespace)) continue;
      const name = `${namespace}.${key}`;
      const hasPlaceholder = properties.some(({ value }) => value.includes("${"));
      const binder = new Binder([source], { placeholders: hasPlaceholder && scope ? scope() : false });
      const result = binder.bind(name, target);
      if (!result.isBound) continue;
      const { origin } = properties[0] as Property;
      const isSecret = (): boolean =>
        hasPlaceholder && properties.some((one) => binder.explain(one.key).winner?.sensitive);
      const refuse = refuseAt(name, origin, (part) => (isSecret() ? MASK : maskCredentials(part)));
      return { name, value: result.get(), origin, refuse };
    }
  }
  return undefined;
}

function propertiesBelow({ property, children }: SourceNode): Property[] {
  return [...(property ? [property] : []), ...children.flatMap(propertiesBelow)];
}
