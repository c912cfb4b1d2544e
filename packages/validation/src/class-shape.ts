import { Bindable, type Shape } from "@propbind/binder";
import { type Class, DataSize, Duration, Period, Secret } from "@propbind/converters";

/** The shape for an instance of a class: a built-in one, or one that a load has a converter for. */
export function classShape(type: Class): Shape {
  // By brand, since the class may come from another copy of propbind.
  const is = (known: Class): boolean => Object.create(type.prototype) instanceof known;
  if (is(Duration)) return Bindable.duration;
  if (is(DataSize)) return Bindable.dataSize;
  if (is(Period)) return Bindable.period;
  if (type === URL) return Bindable.url;
  if (type === Date) return Bindable.date;
  if (is(Secret))
    return { ...Bindable.of({ type: "string", convert: (text) => new Secret(text) }), sensitive: true };
  const convert = (): never => {
    throw new Error(`cannot be read: no converter has the type ${type.name}`);
  };
  return { kind: "scalar", converter: { type, convert } };
}
