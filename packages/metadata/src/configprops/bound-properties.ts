import type { BinderOptions, BindRecord, NameRecord } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { requestOf } from "@propbind/config/internal";
import type { Environment } from "@propbind/environment";
import type { Origin } from "@propbind/problems";

/** One value of the running configuration, masked. */
export interface BoundProperty {
  readonly name: string;
  readonly value: string;
  /** Absent for a default of the schema. */
  readonly origin?: Origin;
  /** The values that lost, highest first, as they are written. */
  readonly shadowed: readonly { readonly value: string; readonly origin: Origin }[];
}

/** Binds the definitions, and gives every value that was set or took its default, in their order. */
export function boundProperties(
  definitions: readonly ConfigDefinition[],
  { binder }: Environment,
  options: Pick<BinderOptions, "converters" | "handlers" | "blankIsUnset" | "keepTypes">,
): BoundProperty[] {
  const byName = new Map<string, NameRecord>();
  function visit(record: NameRecord): void {
    const children = record.winner?.text.trim() ? [] : record.children;
    if (children.length > 0) children.forEach(visit);
    // Of two definitions that share a name, one may know that it is a secret.
    else if (record.value !== undefined && (!byName.has(record.name) || record.isSecret))
      byName.set(record.name, record);
  }
  const onRecord = ({ targets }: BindRecord): void => targets.forEach(visit);
  // The application has heard the warnings when it loaded.
  binder.bindAll(definitions.map(requestOf), { ...options, onWarning: () => {}, onRecord });
  return [...byName.values()].map(({ name, text, winner, shadowed, items }) => ({
    name,
    value: text,
    ...(winner && { origin: winner.shown.origin }),
    shadowed: [...shadowed, ...items].map(({ shown }) => ({ value: shown.raw, origin: shown.origin })),
  }));
}
