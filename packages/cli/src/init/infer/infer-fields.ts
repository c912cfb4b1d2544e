import { maskName } from "@propbind/problems";
import { groupBy } from "../../settings/group-by.ts";
import { isListIndex } from "../../settings/spelling.ts";
import type { Note } from "../read/project.ts";
import { hasTwins, isKnownMap, type KeyEnd, mapKeyEnd } from "./data-keys.ts";
import type { Field, Slot, Type } from "./model.ts";
import {
  isBlank,
  isSingleValue,
  isVariable,
  listItems,
  pathOf,
  type Sample,
  type Step,
  splitAtCommas,
} from "./sample.ts";
import { isSecret, scalarKinds } from "./scalar-type.ts";

export interface Inference {
  /** Whether values must come out as the old code got them: with the file's keys and types, and no placeholders. */
  readonly asWritten: boolean;
  /** Whether a secret is a `secret()`, and not only sensitive. */
  readonly wrapsSecrets: boolean;
  readonly note: Note;
  /** How many views or entries there are. A field is required if each of them has a value for it. */
  readonly scopes: number;
  /** Whether a variable may bring any JSON here, so that every object must take further keys. */
  readonly isInJson?: boolean;
  /** The comment on the key that a sample has at `depth`. */
  commentOf(sample: Sample, depth: number): readonly string[];
}

const UNKNOWN: Slot = { types: [{ kind: "unknown" }] };
const TEXT: Slot = { types: [{ kind: "text" }] };
const NOT_SCALAR = ["secret", "list", "map", "object", "openObject"];

/** The fields for the keys that samples have at `depth`. */
export function inferFields(samples: readonly Sample[], depth: number, inference: Inference): Field[] {
  return [...groupBy(samples, (sample) => sample.steps[depth]?.uniform).values()].flatMap((group) => {
    const step = group[0].steps[depth] as Step;
    if (hasTwins(group, depth)) {
      const spellings = new Set(group.map((sample) => maskName(pathOf(sample, depth + 1))));
      inference.note(
        `${[...spellings].join(" and ")} are one name once spelling is ignored. Rename one of them.`,
      );
    }
    const fieldOf = (own: readonly Sample[]): Field => ({
      ...inferSlot(own, depth + 1, inference),
      name: [step],
      comment: own.map((sample) => inference.commentOf(sample, depth)).find(({ length }) => length > 0) ?? [],
    });
    // Some keys stay beside the name as fields with dots: `ssl.ca` if `ssl` has a value of its own,
    // and any key that node-config keeps whole.
    const isBelow = ({ steps }: Sample): boolean =>
      steps.length > depth + 1 && !isListIndex(steps[depth + 1]);
    const hasValue = group.some(
      (sample) => !isBelow(sample) && (!isBlank(sample) || sample.property?.empty === "list"),
    );
    const isLifted = (sample: Sample): boolean =>
      isBelow(sample) && (inference.asWritten ? sample.steps[depth + 1]?.continues === true : hasValue);
    const own = group.filter((sample) => !isLifted(sample));
    const lifted = inferFields(group.filter(isLifted), depth + 1, inference);
    return [
      ...(own.length > 0 ? [fieldOf(own)] : []),
      ...lifted.map((field) => ({ ...field, name: [step, ...field.name] })),
    ];
  });
}

/** The slot for samples that share their first `depth` steps. */
function inferSlot(samples: readonly Sample[], depth: number, outer: Inference): Slot {
  const { asWritten, scopes } = outer;
  const own = samples.filter(({ steps }) => steps.length === depth);
  const below = samples.filter(({ steps }) => steps.length > depth);
  const has = (empty: string): boolean => own.some(({ property }) => property?.empty === empty);
  const mapping = own.findLast((sample) => sample.mapping)?.mapping;
  const inference = mapping?.format === "json" ? { ...outer, isInJson: true } : outer;
  const items = listItems(below, depth);
  const keys = items.length > 0 ? below.filter(({ steps }) => !isListIndex(steps[depth])) : below;
  const values = own.filter((sample) => !isBlank(sample) || (asWritten && sample.isQuoted));

  const options: Type[] = [];
  let isValueAnItem = false;
  if (items.length > 0 || has("list")) {
    // One profile's `a,b` is another's list.
    isValueAnItem = !asWritten && keys.length === 0 && items.every((item) => isSingleValue(item, depth + 1));
    const parts = isValueAnItem ? values.flatMap(splitAtCommas) : [];
    options.push({ kind: "list", item: inferEntries([...items, ...parts], () => depth + 1, inference) });
  }
  // `ssl: false` is a switch for which the JSON brings the options.
  const isSwitch = mapping?.format === "json" && values.some(({ property }) => property?.type === "boolean");
  if (keys.length > 0 || has("map") || isSwitch) {
    const endOf = keys.length > 0 ? mapKeyEnd(keys, depth, asWritten) : () => depth;
    if (endOf) {
      const item = inferEntries(keys, endOf, inference);
      // One entry of such a map says nothing about the type of the next.
      const takesAnyText = !asWritten && isKnownMap(keys, depth);
      options.push({ kind: "map", item: takesAnyText ? { ...item, ...TEXT } : item });
    } else {
      const isOpen = inference.isInJson || (asWritten && has("map"));
      options.push({ kind: isOpen ? "openObject" : "object", fields: inferFields(keys, depth, inference) });
    }
  }
  let isSensitive = false;
  let keepsText = false;
  if (options.length === 0 || (values.length > 0 && !isValueAnItem)) {
    const kinds = scalarKinds(own, asWritten);
    keepsText = kinds.includes("unknown") || (mapping?.format === "json" && kinds.includes("text"));
    const scalars = kinds.map((kind) => ({ kind }));
    const looksSecret = own.some((sample) => isSecret(sample, kinds.length > 1 ? "text" : kinds[0]));
    isSensitive = looksSecret && !inference.wrapsSecrets;
    if (looksSecret && inference.wrapsSecrets)
      options.unshift({ kind: "secret", inner: asWritten && kinds[0] !== "text" ? scalars : [] });
    else options.unshift(...scalars);
  }

  // A list would read another file's text or keys as items. An untyped place keeps what each file wrote.
  const isUntyped =
    asWritten &&
    options.length > 1 &&
    options.some(({ kind }) => kind === "list") &&
    !below.some((one) => one.mapping);
  isSensitive ||= isUntyped && samples.some((sample) => isSecret(sample, "text"));
  if (mapping?.format && (keepsText || isUntyped))
    outer.note(
      `${mapping.variable} stays text despite its __format, since the files have another type for its key. Give them one type.`,
    );
  // Blank text counts as unset, except in a file's key that takes text.
  const takesText = options.some(({ kind }) => kind === "text" || kind === "secret");
  const isUnset = own.some(
    (sample) =>
      sample.property && !sample.property.empty && isBlank(sample) && (!takesText || isVariable(sample)),
  );
  return {
    types: isUntyped ? UNKNOWN.types : options,
    isOptional: isUnset || new Set(samples.flatMap(({ scope }) => scope ?? [])).size < Math.max(scopes, 1),
    isSensitive,
    isNullable: has("null"),
    env: mapping?.variable,
    isLiteral: asWritten && own.some((sample) => !isVariable(sample) && needsLiteral(sample)),
  };
}

/** Whether a sample's value has what a load would change, and the old tool did not. */
function needsLiteral({ property }: Sample): boolean {
  const { value = "", literal } = property ?? {};
  return /^-----BEGIN .*\\n/.test(value) || (!literal && value.includes("${"));
}

/** The one slot for all items of a list or entries of a map. */
function inferEntries(samples: readonly Sample[], endOf: KeyEnd, inference: Inference): Slot {
  if (samples.length === 0) return inference.asWritten ? UNKNOWN : TEXT;
  // Each entry is a scope of its own, and the entries are lined up at the depth of the longest key.
  const depth = samples.reduce((most, sample) => Math.max(most, endOf(sample)), 0);
  const entries = samples.map((sample): Sample => {
    // A list comes whole from one file, so the first item of another file is another item.
    const file = isListIndex(sample.steps[endOf(sample) - 1]) ? sample.source?.name : "";
    const scope = `${sample.scope} ${file} ${pathOf(sample, endOf(sample))}`;
    const padding = Array<Step>(depth - endOf(sample)).fill({ text: "", uniform: "", indexed: false });
    return { ...sample, scope, steps: [...padding, ...sample.steps] };
  });
  const scopes = new Set(entries.map(({ scope }) => scope)).size;
  const slot = inferSlot(entries, depth, { ...inference, scopes });
  // An entry cannot be absent, so a value that is sometimes blank has to be text.
  const keepsType =
    !slot.isOptional || slot.types.length > 1 || slot.types.some(({ kind }) => NOT_SCALAR.includes(kind));
  return { ...slot, isOptional: false, types: keepsType ? slot.types : TEXT.types };
}
