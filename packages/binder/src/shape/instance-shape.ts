import { bigintConverter, booleanConverter, numberConverter, stringConverter } from "@propbind/converters";
import { canonicalKey } from "@propbind/names";
import { messageOf, unlessThrown } from "@propbind/problems/internal";
import { builtInShapeOf } from "./class-shape.ts";
import { concrete, type Issue, type ObjectShape, type Shape } from "./shape.ts";

type Members = Record<string, unknown>;

/** The shapes that were read from an object's members. Their values are written into that object, not put in its place. */
const filled = new WeakSet<Shape>();

/** The shape of an object as its members show it. Binding writes to what `target` gives. */
export function instanceShape(target: () => object, stated: Readonly<Record<string, Shape>>): ObjectShape {
  const shape = membersShape(target(), stated, new Map());
  return {
    ...shape,
    isTransformed: true,
    build(values) {
      const value = target();
      const issues = write(value as Members, values, shape, []);
      return issues.length > 0 ? { issues } : { value };
    },
  };
}

function membersShape(
  sample: object,
  stated: Readonly<Record<string, Shape>>,
  seen: Map<object, Shape>,
): ObjectShape {
  const fields: Record<string, Shape> = { ...stated };
  const taken = new Set(Object.keys(stated).map(canonicalKey));
  const shape: ObjectShape = { kind: "object", fields, completesItself: true };
  seen.set(sample, shape);
  filled.add(shape);
  for (const key of settableKeys(sample)) {
    const current = read(sample as Members, key);
    if (typeof current === "function" || taken.has(canonicalKey(key))) continue;
    taken.add(canonicalKey(key));
    const inferred = shapeOf(current, seen);
    fields[key] =
      inferred.kind === "lazy" || current == null ? inferred : { ...inferred, default: () => current };
  }
  return shape;
}

/** Own fields, setters and `setName` methods. A leading underscore means private. */
function settableKeys(sample: object): string[] {
  const keys: string[] = [];
  for (let level = sample; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [key, { value, set, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === "function") {
        if (/^set[A-Z]/.test(key) && value.length <= 1) keys.push(key.charAt(3).toLowerCase() + key.slice(4));
      } else if (set || (enumerable && (value !== undefined || level === sample))) keys.push(key);
    }
  }
  return keys.filter((key) => !key.startsWith("_"));
}

const capitalized = (key: string): string => key.charAt(0).toUpperCase() + key.slice(1);

/** A getter that is not ready yet, and throws, only leaves the type unknown. */
const read = (object: Members, key: string): unknown =>
  unlessThrown(() => {
    const getter = object[`get${capitalized(key)}`] ?? object[`is${capitalized(key)}`];
    return object[key] ?? (typeof getter === "function" ? getter.call(object) : undefined);
  });

function shapeOf(value: unknown, seen: Map<object, Shape>): Shape {
  const scalar = scalarShapeOf(value);
  if (scalar) return scalar;
  if (Array.isArray(value)) return { kind: "list", item: itemShape(value[0]) };
  if (value instanceof Set) return { kind: "list", item: itemShape([...value][0]), as: "Set" };
  if (value instanceof Map) return { kind: "map", value: itemShape([...value.values()][0]), as: "Map" };
  const object = value as object;
  if (settableKeys(object).length === 0) return { kind: "map", value: { kind: "any" } };
  return { kind: "lazy", get: () => seen.get(object) ?? membersShape(object, {}, seen) };
}

function itemShape(sample: unknown): Shape {
  return (sample !== undefined && scalarShapeOf(sample)) || { kind: "any" };
}

function scalarShapeOf(value: unknown): Shape | undefined {
  if (typeof value === "object" && value !== null) return builtInShapeOf(value);
  const converters = { number: numberConverter, boolean: booleanConverter, bigint: bigintConverter };
  const converter = converters[typeof value as keyof typeof converters] ?? stringConverter;
  return { kind: "scalar", converter: converter() };
}

function write(
  object: Members,
  values: Readonly<Members>,
  shape: ObjectShape,
  parents: readonly string[],
): Issue[] {
  return Object.entries(values).flatMap(([key, value]): Issue[] => {
    const path = [...parents, key];
    const field = concrete(shape.fields[key] as Shape);
    try {
      if (field.kind === "object" && filled.has(field))
        return write(read(object, key) as Members, value as Members, field, path);
      const setter = object[`set${capitalized(key)}`];
      if (typeof setter === "function") setter.call(object, value);
      else object[key] = value;
      return [];
    } catch (error) {
      return [{ path, message: messageOf(error) }];
    }
  });
}
