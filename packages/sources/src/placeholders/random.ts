import { canonicalKey } from "@propbind/names";
import type { PropertySource } from "../property-source.ts";

/** The value of `${random.uuid}`, `${random.int}`, `${random.long[1,9]}`, `${random.value}`... */
export function randomValue(key: string): string | undefined {
  if (key === "random.uuid") return crypto.randomUUID();
  if (key === "random.value") return randomBits().toString(16).padStart(32, "0");
  const [, type, first, second] =
    /^random\.(int|long)(?:[([] *(-?\d{1,19}) *(?:, *(-?\d{1,19}) *)?[)\]])?$/.exec(key) ?? [];
  if (!type) return undefined;
  if (first === undefined) return String(BigInt.asIntN(type === "int" ? 32 : 64, randomBits()));
  const [min, end] = second === undefined ? [0n, BigInt(first)] : [BigInt(first), BigInt(second)];
  return min < end ? String(min + (randomBits() % (end - min))) : undefined;
}

/** 128 bits, so that taking a remainder leaves no measurable bias. */
function randomBits(): bigint {
  return crypto.getRandomValues(new BigUint64Array(2)).reduce((bits, word) => (bits << 64n) | word, 0n);
}

/** A source with no properties. Resolvers that have it among their sources agree on each `${random.*}`. */
export interface RandomMemory extends PropertySource {
  /** The value of the `nth` placeholder for `key` in the property `holder`. */
  recall(holder: string, key: string, nth: number): string | undefined;
}

/** Keeps random values from one load to the next, so that a reload does not change them. */
export function randomMemory(): RandomMemory {
  const drawn = new Map<string, string | undefined>();
  return {
    name: "random",
    properties: () => [],
    recall(holder, key, nth) {
      const slot = JSON.stringify([canonicalKey(holder), key, nth]);
      if (!drawn.has(slot)) drawn.set(slot, randomValue(key));
      return drawn.get(slot);
    },
  };
}
