import type { BindRecord, NameRecord } from "@propbind/binder";
import type { NameElement } from "@propbind/names";
import { writtenName } from "@propbind/names/internal";
import { MASK, type Origin } from "@propbind/problems";
import type { Property } from "@propbind/sources";

/** A key in effect, ready to be shown. */
export interface Setting {
  readonly name: string;
  readonly elements: readonly NameElement[];
  /** With placeholders resolved, or as written if one of them cannot be. */
  readonly text: string;
  readonly empty: Property["empty"];
  readonly origin: Origin;
  /** Why its placeholders cannot be resolved. */
  readonly failure: string | undefined;
  readonly isMasked: boolean;
  /** Only a variable sets it, so where its words join is a guess. */
  readonly isGuessed: boolean;
  /** Equal for equal values, masked or not. It is never shown. */
  readonly fingerprint: string;
  readonly record: NameRecord;
}

/** The settings at and below a prefix. What is a secret in any of the `others` is masked too, as they are shown side by side. */
export function settingsOf(
  bind: BindRecord,
  prefix: string,
  reveal: boolean,
  others: readonly BindRecord[] = [],
): Setting[] {
  return bind.keys(prefix).flatMap((key): Setting[] => {
    const { record, isGuessed } = key;
    const { winner } = record;
    if (!winner) return [];
    const { shown, text, property, failure } = winner;
    const isSecretElsewhere = others.some((other) => other.at(writtenName(key.elements)).isSecret);
    const visible = reveal || property.empty ? text : isSecretElsewhere ? MASK : (shown.value ?? shown.raw);
    const elements = reveal ? key.elements : key.shownElements;
    const isRandom = shown.placeholders.some((step) => step.key.startsWith("random.") && !step.origin);
    return [
      {
        name: writtenName(elements),
        elements,
        text: visible,
        empty: property.empty,
        origin: reveal ? property.origin : shown.origin,
        failure,
        isMasked: visible !== text || elements !== key.elements,
        isGuessed,
        fingerprint: JSON.stringify([property.empty, isRandom ? property.value : text]),
        record,
      },
    ];
  });
}
