import { isVariable } from "@propbind/sources/internal";
import { takesFile } from "../select/forms.ts";
import { mapEntries, type Reach } from "../select/map-entries.ts";
import type { Fault } from "../session/finding.ts";
import { firstValue, isBlank } from "../session/nodes.ts";
import { FAILED, Place, UNBOUND } from "../session/place.ts";
import { Bindable } from "../shape/bindable.ts";
import { concrete, type MapShape, type Shape } from "../shape/shape.ts";
import { passOverText } from "./bind-object.ts";
import { conversionFault, converterFor } from "./bind-scalar.ts";
import { bindValue } from "./bind-value.ts";
import { bindSectionText } from "./section-text.ts";

/** A key of a map with its value, which may be FAILED. */
type BoundEntry = [key: unknown, value: unknown];

/** Binds key by key across all sources. Entries of `base` stay unless a source has their key. */
export function bindMap(place: Place, shape: MapShape, base: unknown): unknown {
  const defaults = base instanceof Map ? [...base] : Object.entries(base ?? {});
  place.base = base;
  const known = defaults.map(([key]) => String(key));
  const bound = bindEntries(place, shape, known);
  const entries = [...defaults, ...bound.filter(([, value]) => value !== FAILED)];
  const result = shape.as
    ? new Map(entries)
    : Object.fromEntries(entries.map(([key, value]) => [String(key), value]));
  if (bound.length === 0) return bindSectionText(place, () => result);
  passOverText(place);
  return result;
}

/** Binds each entry that the sources have. */
export function bindEntries(place: Place, shape: MapShape, known: readonly string[]): BoundEntry[] {
  const bound: BoundEntry[] = [];
  const converter = shape.key && converterFor(place, shape.key);
  const places = new Map<unknown, Place>();
  const bind = (entry: Place): void => {
    // Where `--map.no-key` has switched off the entry `key`, it makes no entry `no-key`.
    const top = entry.nodes.length === 1 ? entry.nodes[0]?.property : undefined;
    if (top?.flag && place.children?.some(({ property }) => property?.aliasOf === top)) return;
    const value = bindValue(entry);
    if (value === UNBOUND) noteLongKey(entry);
    else {
      place.adopt(entry);
      bound.push([entry.key, value]);
    }
  };
  const refuse = (entry: Place, fault: Fault): void => {
    place.session.useAllBelow(entry.nodes);
    const node = firstValue(entry.nodes, place.claims);
    // `READ` on the way to the known key `READ_ONLY` is no key of its own.
    if (!node) return;
    const message = `the key ${fault.message}`;
    if (entry.with(node).fail({ ...fault, message, hideValue: true }) === FAILED)
      bound.push([entry.key, FAILED]);
  };

  const keys = [...new Set([...known, ...(converter?.values ?? []).map(String)])];
  for (const { text, label, nodes } of mapEntries(place, reachOf(place, shape.value), keys)) {
    const passesThrough = shape.describes?.(text) === false && !keys.includes(text);
    const valueShape = passesThrough ? Bindable.any : shape.value;
    const entry = new Place(place, text, label, valueShape, place.reader.merge(nodes, []));
    if (shape.refusedKeys?.includes(text)) {
      const hint = "The validator would drop it silently. A Map can hold it: use v.map().";
      const message = `${text} cannot be kept in a plain object`;
      refuse(entry, { code: "conversion", message, hint });
    } else if (!converter || passesThrough) bind(entry);
    else {
      try {
        entry.key = converter.convert(text);
      } catch (error) {
        refuse(entry, conversionFault(converter, error));
        continue;
      }
      // `007` and `7` are one key once they are converted.
      const twin = places.get(entry.key);
      const all = twin && place.reader.merge(twin.nodes, entry.nodes);
      places.set(entry.key, all ? twin.copy(shape.value, all) : entry);
    }
  }
  for (const entry of places.values()) bind(entry);
  return bound;
}

/** In `POOLS_READ_ONLY_URL`, the key is `read`, and `ONLY_URL` fits no field. */
function noteLongKey(entry: Place): void {
  if (entry.shape.kind !== "object" || !entry.parent?.name) return;
  const below = entry.nodes.filter(isVariable).flatMap(({ children }) => children);
  const node = firstValue(below, entry.claims);
  if (node && !isBlank(node)) entry.session.notes.push({ kind: "long-key", place: entry, node });
}

function reachOf(place: Place, value: Shape): Reach {
  const shape = concrete(value);
  if (shape.kind === "list") return "index";
  const single = takesFile(place, value) || takesFile(place, shape) ? "secret" : "value";
  if (shape.kind === "scalar") return single;
  if (shape.kind !== "union") return "element";
  const reaches = shape.options.map((option) => reachOf(place, option));
  return reaches.includes("element") ? "element" : reaches.includes("index") ? "index" : single;
}
