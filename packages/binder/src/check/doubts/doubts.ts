import type { Property, ValueNode } from "@propbind/sources";
import { looseNode } from "../../session/nodes.ts";
import type { Place } from "../../session/place.ts";
import type { Reader } from "../../session/reader.ts";
import { concrete, type Shape } from "../../shape/shape.ts";
import { LIST_DOUBTS } from "./list-doubts.ts";
import { PLACEHOLDER_DOUBTS } from "./placeholder-doubts.ts";
import { PLATFORM_DOUBTS } from "./platform-doubts.ts";
import { READING_DOUBTS } from "./reading-doubts.ts";
import { VALUE_DOUBTS } from "./value-doubts.ts";

/** A value that was bound from one text. */
export interface BoundText {
  /** With placeholders resolved. */
  readonly text: string;
  /** The property that was read, and all that its placeholders drew on. */
  readonly chain: readonly Property[];
  /** The type of its converter, such as `integer`, or the kind of its shape, such as `list`. */
  readonly type: Shape["kind"] | (string & {});
  readonly place: Place;
  readonly reader: Reader;
}

/** A rule for a value that binds, but is probably not what its writer meant. Nothing that it says quotes the value. */
export interface Doubt {
  readonly code: string;
  readonly message: string;
  /** The way out. */
  readonly hint: string;
  /** It is only about values of these types. */
  readonly types?: readonly string[];
  /** It is only about a resolved text that matches this. */
  readonly pattern?: RegExp;
  /** It is only about a value in whose chain a property passes this. The first that does is to blame. */
  blames?(property: Property, value: BoundText): boolean | undefined;
  /** In place of `blames`, for the value as a whole. It gives the property that is to blame, or `true` for the one that was read. */
  applies?(value: BoundText): Property | boolean | undefined;
}

/** A value gets the warning of the first that applies. */
const DOUBTS: readonly Doubt[] = [
  ...READING_DOUBTS,
  ...PLATFORM_DOUBTS,
  ...LIST_DOUBTS,
  ...PLACEHOLDER_DOUBTS,
  ...VALUE_DOUBTS,
];

/** Warns of a value that was bound, but probably not as its writer meant. */
export function checkDoubts(place: Place): void {
  const winner = place.winner as ValueNode;
  const shape = concrete(place.shape);
  const type = shape.kind === "scalar" ? String(shape.converter.type) : shape.kind;
  const chain = [...place.reader.chainOf(winner.property)];
  const value: BoundText = { text: place.text ?? "", chain, type, place, reader: place.reader };
  for (const doubt of DOUBTS) {
    const culprit = culpritOf(doubt, value);
    if (!culprit) continue;
    const { code, message, hint } = doubt;
    const at = culprit === true ? place : place.with(looseNode(winner.source, culprit));
    at.warn({ code, message, hint });
    return;
  }
}

function culpritOf(doubt: Doubt, value: BoundText): Property | boolean | undefined {
  const { types, pattern, blames, applies } = doubt;
  if (types?.includes(value.type) === false || pattern?.test(value.text) === false) return false;
  if (blames) return value.chain.find((property) => blames(property, value));
  return !applies || applies(value);
}
