import { isSensitiveName, maskCredentials, type Origin } from "@propbind/problems";
import type { Property, PropertySource } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import type { Reader } from "../../session/reader.ts";

/** A load makes a binder for each control key, and those share one frozen list of sources. */
const sharedUnnamed = rememberedFor((_: readonly PropertySource[], reader: Reader) => findUnnamed(reader));

/**
 * The secrets that neither their own name nor a schema tells of. Some feed a secret's placeholders, as `X` does
 * in `password: ${X}` and in `redis://me:${X}@host`. Others are labelled by the value beside them.
 */
export function unnamedSecretsOf(reader: Reader): ReadonlySet<Origin> {
  const sources = reader.placeholderSources;
  return Object.isFrozen(sources) ? sharedUnnamed(sources, reader) : findUnnamed(reader);
}

function findUnnamed(reader: Reader): Set<Origin> {
  const secrets = new Set<Origin>();
  for (const value of reader.placeholderSources.flatMap(labelledValues))
    addWithFeeders(reader, value, secrets);
  for (const holder of reader.placeholderSources.flatMap((source) => [...source.properties()])) {
    if (holder.literal || !holder.value.includes("${")) continue;
    const { text, references } = reader.resolve(holder);
    const isWhole = holder.sensitive || isSensitiveName(holder.key);
    const visible = maskCredentials(text);
    if (!isWhole && visible === text) continue;
    for (const { property } of references) {
      const part = property && reader.resolve(property).text;
      if (part && (isWhole || !visible.includes(maskCredentials(part))))
        addWithFeeders(reader, property, secrets);
    }
  }
  return secrets;
}

/** Adds a property, and those that its placeholders draw on: they hold the same secret. */
export function addWithFeeders(reader: Reader, property: Property, secrets: Set<Origin>): void {
  const pending = [property];
  for (const next of pending) {
    if (secrets.has(next.origin)) continue;
    secrets.add(next.origin);
    for (const { property: drawn } of reader.resolve(next.aliasOf ?? next).references)
      if (drawn) pending.push(drawn);
  }
}

/**
 * The values that another value labels as secrets: the item after `--password` in a list of arguments, and
 * the `value` beside `name: X-Api-Key` in a list of headers or variables.
 */
function labelledValues(source: PropertySource): Property[] {
  const properties = [...source.properties()];
  const keys = new Set(properties.flatMap((label) => keyLabelledBy(label) ?? []));
  return keys.size === 0 ? [] : properties.filter(({ key }) => keys.has(key.toLowerCase()));
}

function keyLabelledBy({ key, value }: Property): string | undefined {
  const pair = /^(.*[._])(?:name|key|header)$/i.exec(key);
  const item = value.startsWith("-") ? /^(.*[[._])(\d+)(\]?)$/.exec(key) : null;
  if (!(pair || item) || !/^[\w.-]{1,64}$/.test(value) || !isSensitiveName(value)) return undefined;
  return (item ? `${item[1]}${Number(item[2]) + 1}${item[3]}` : `${pair?.[1]}value`).toLowerCase();
}
