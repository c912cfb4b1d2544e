import * as v from "valibot";

/** Ten fields. `number` is the schema for the two that some libraries hand over as text. */
export const service = (number = v.number()) =>
  v.object({
    hostName: v.pipe(v.string(), v.nonEmpty()),
    port: v.pipe(number, v.integer(), v.maxValue(65535)),
    userName: v.string(),
    basePath: v.string(),
    region: v.string(),
    mode: v.picklist(["active", "standby"]),
    maxSize: v.pipe(number, v.integer()),
    ratio: v.number(),
    secure: v.boolean(),
    enabled: v.boolean(),
  });

export const sections = (count, number) =>
  v.object(Object.fromEntries(Array.from({ length: count }, (_, i) => [`s${i}`, service(number)])));

export const numberOrText = v.pipe(v.unknown(), v.transform(Number), v.number());
