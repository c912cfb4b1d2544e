import { LIMITS, MASK, maskName, type Origin } from "@propbind/problems";
import type { Property, Resolution } from "@propbind/sources";
import { secrecyOf } from "../secrets/secrecy.ts";
import type { PlaceRecord } from "./name-record.ts";

/** Where the value of a name comes from. Sensitive values are masked throughout. */
export interface Explanation {
  readonly name: string;
  /** Absent if no source has the name. */
  readonly winner?: ExplainedValue;
  /** The values that lost, highest first. */
  readonly shadowed: readonly ExplainedValue[];
}

/** One source's value for a name. */
export interface ExplainedValue {
  /** As that source spells it. */
  readonly key: string;
  /** As written. */
  readonly raw: string;
  /** With placeholders resolved. Absent if one of them cannot be. */
  readonly value?: string;
  readonly origin: Origin;
  readonly sensitive: boolean;
  /** The placeholders that were followed, in order. Depth 0 is in this value itself. */
  readonly placeholders: readonly PlaceholderStep[];
}

/** A placeholder, and the value that it found, as written. With no `origin`, it found none. */
export interface PlaceholderStep {
  readonly key: string;
  readonly depth: number;
  readonly raw?: string;
  readonly origin?: Origin;
}

/** What one source has for a name. */
export interface ValueRecord {
  readonly shown: ExplainedValue;
  /** With placeholders resolved, or as written if one of them cannot be. It is not masked. */
  readonly text: string;
  /** It is not masked either. */
  readonly property: Property;
  /** Why a placeholder cannot be resolved, such as `${PORT} has no value`. */
  readonly failure: string | undefined;
}

export function valueRecord(record: PlaceRecord, property: Property): ValueRecord {
  const { reader } = record.place;
  const secrecy = secrecyOf(record.place);
  const sensitive = record.isSecret || secrecy.isSecret(property);
  const show = (text: string): string => (sensitive ? MASK : record.show(text));

  function stepsOf(holder: Property, depth: number, seen: Set<Property>): PlaceholderStep[] {
    return reader.resolve(holder).references.flatMap(({ key, property: drawn }): PlaceholderStep[] => {
      if (!drawn) return [{ key: secrecy.isPublicPlaceholder(holder, key) ? key : MASK, depth }];
      if (seen.has(drawn)) return [];
      const step = { key, depth, raw: show(drawn.value), origin: drawn.origin };
      return [step, ...stepsOf(drawn, depth + 1, seen.add(drawn))];
    });
  }

  const { text, failure } = reader.resolve(property);
  const shown = {
    key: record.name === record.place.name ? maskName(property.key) : record.name,
    raw: show(property.value),
    ...(!failure && { value: show(text) }),
    origin: record.showOrigin(property.origin),
    sensitive,
    placeholders: stepsOf(property, 0, new Set()),
  };
  const name =
    failure && secrecy.isPublicPlaceholder(failure.holder, failure.key)
      ? `\${${failure.key}}`
      : "a placeholder";
  return { shown, text, property, failure: failure && failureText(failure.reason, name) };
}

export function failureText(reason: NonNullable<Resolution["failure"]>["reason"], subject: string): string {
  return {
    unset: `${subject} has no value`,
    flag: `${subject} finds a flag without =`,
    circular: `${subject} refers to itself`,
    "too-deep": `has placeholders more than ${LIMITS.placeholderDepth} levels deep`,
    "too-large": `placeholders expand to more than ${LIMITS.expandedValue} characters in one value, or ${LIMITS.expandedTotal} in all`,
  }[reason];
}
