import type { BindRecord, NameRecord } from "@propbind/binder";
import { loadConfig } from "@propbind/config";
import { DataSize, Duration, Period, Secret } from "@propbind/converters";
import type { Environment } from "@propbind/environment";
import { LIMITS, MASK, type Origin } from "@propbind/problems";
import type { AsyncLoadOptions } from "../load-config-async.ts";

/** One valid configuration, and where it came from. */
export interface Snapshot {
  readonly config: Readonly<Record<string, unknown>>;
  /** The record of each member of `config`. */
  readonly records: ReadonlyMap<string, NameRecord | undefined>;
  readonly environment: Environment;
}

/** Binds the definitions, or throws. */
export function takeSnapshot(
  definitions: object,
  options: AsyncLoadOptions,
  environment: Environment,
): Snapshot {
  let targets: readonly NameRecord[] = [];
  const onRecord = (record: BindRecord): void => {
    targets = record.targets;
  };
  // A variable, since `onRecord` is the binder's option, which `loadConfig` only passes on.
  const withRecord = { ...options, environment, onWarning: undefined, onRecord };
  const config = loadConfig(definitions, withRecord) as Snapshot["config"];
  return { config, environment, records: new Map(Object.keys(config).map((key, i) => [key, targets[i]])) };
}

/** A property that has a new value. Secrets are masked, so it is safe to log. */
export interface ConfigChange {
  /** Canonical, such as `mail.host-name` or `pools[0].size`. */
  readonly name: string;
  /** As text. Absent if no source set it. */
  readonly before?: string;
  /** As text. Absent if no source sets it any more, so that its default applies. */
  readonly after?: string;
  /** Where the new value was written. */
  readonly origin?: Origin;
}

/**
 * The changes in one member of the config. There are none if it comes to the same value. They are found in the
 * records, as in the result a transform may have renamed a secret, and a default may be new each time.
 */
export function changesIn(key: string, previous: Snapshot, next: Snapshot): ConfigChange[] {
  if (isSame(previous.config[key], next.config[key])) return [];
  return changesAt(previous.records.get(key), next.records.get(key));
}

function changesAt(before: NameRecord | undefined, after: NameRecord | undefined): ConfigChange[] {
  const [was, is] = [setBelow(before), setBelow(after)];
  const below = [...new Set([...is.keys(), ...was.keys()])].flatMap((key) =>
    changesAt(was.get(key), is.get(key)),
  );
  const old = was.size === 0 && !before?.isDefault ? before : undefined;
  const next = is.size === 0 && !after?.isDefault ? after : undefined;
  const record = next ?? old;
  if (!record || (old && next && isSameValue(old, next))) return below;
  // What is a secret on one side is one on both.
  const show = ({ text }: NameRecord): string => (old?.isSecret || next?.isSecret ? MASK : text);
  const change = {
    name: record.name,
    ...(old?.winner && { before: show(old) }),
    ...(next?.winner && { after: show(next), origin: next.winner.shown.origin }),
  };
  return [Object.freeze(change), ...below];
}

const setBelow = (record: NameRecord | undefined): Map<string | number, NameRecord> =>
  new Map(record?.children.flatMap((child) => (child.isDefault ? [] : [[child.label, child]])));

function isSameValue(before: NameRecord, after: NameRecord): boolean {
  if (isSame(before.value, after.value)) return true;
  // What cannot be compared is the same if the text that it was made from is.
  const [was, is] = [before.winner, after.winner];
  const isOpaque = !isPrintable(before.value) && !isPrintable(after.value);
  return isOpaque && was?.text === is?.text && was?.property.empty === is?.property.empty;
}

const BY_TEXT = [Duration, DataSize, Period, URL, RegExp];

/** Whether a value is told apart by its own text, rather than a collection or an instance of the user's class. */
const isPrintable = (value: unknown): boolean =>
  Object(value) !== value || value instanceof Date || BY_TEXT.some((type) => value instanceof type);

/** Whether two values are known to be equal. A function, or an instance that may hide its state, equals only itself. */
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth > LIMITS.nesting) return false;
  const same = (x: unknown, y: unknown): boolean => isSame(x, y, depth + 1);
  if (a instanceof Secret && b instanceof Secret) return same(a.reveal(), b.reveal());
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (BY_TEXT.some((type) => a instanceof type && b instanceof type)) return String(a) === String(b);
  const prototype = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Map || a instanceof Set) return same([...a], [...(b as typeof a)]);
  if (prototype !== Object.prototype && prototype !== null && !Array.isArray(a)) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && same(value, Reflect.get(b, key)))
  );
}
