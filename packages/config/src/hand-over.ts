import { layersOf, memberOf, type Shape } from "@propbind/binder";
import { Secret } from "@propbind/converters";
import { LIMITS } from "@propbind/problems";
import { disable, lockedCopy } from "./locks.ts";

/**
 * Gives the value that the caller keeps, along its shape: what may be a default is copied, and with `freeze` all
 * that the bind made is locked. What a transform or a converter returned is left as it is, as class instances are.
 */
export function handOver(
  value: unknown,
  shape: Shape,
  freeze: boolean,
  mayBeShared: boolean,
  depth = 0,
): unknown {
  if (typeof value !== "object" || value === null || depth > 2 * LIMITS.nesting) return value;
  const layers = layersOf(shape);
  if (layers.some(({ isTransformed }) => isTransformed)) return value;
  const isShared = mayBeShared || layers.some((layer) => layer.default || layer.hasFallback);
  if (value instanceof Date || value instanceof URL) return freeze ? lockedCopy(value) : value;
  if (layers.every(({ kind }) => kind === "scalar")) return value;
  if (value instanceof Secret)
    return new Secret(handOver(value.reveal(), shape, freeze, isShared, depth + 1));

  const member = (one: unknown, key: unknown): unknown =>
    typeof one === "object"
      ? handOver(one, memberOf(shape, String(key)).shape, freeze, isShared, depth + 1)
      : one;
  const finish = (made: object, methods?: readonly string[]): object =>
    !freeze ? made : methods ? disable(made, methods) : Object.freeze(made);
  const prototype = Object.getPrototypeOf(value);
  if (Array.isArray(value)) return finish(value.map(member));
  if (prototype === Set.prototype)
    return finish(new Set([...(value as Set<unknown>)].map(member)), ["add", "delete", "clear"]);
  if (prototype === Map.prototype) {
    const entries = [...(value as Map<unknown, unknown>)].map(
      ([key, one]) => [key, member(one, key)] as const,
    );
    return finish(new Map(entries), ["set", "delete", "clear"]);
  }
  if (prototype !== Object.prototype && prototype !== null) return value;
  const object: Record<string, unknown> =
    isShared || Object.isFrozen(value) ? Object.setPrototypeOf({ ...value }, prototype) : value;
  for (const key of Object.keys(object))
    if (typeof object[key] === "object") object[key] = member(object[key], key);
  return finish(object);
}
