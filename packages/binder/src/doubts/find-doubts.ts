import { isControlKey, type Property, type ValueNode } from "@propbind/sources";
import { isVariable, traitsOf } from "@propbind/sources/internal";
import { looseNode } from "../lookup/nodes.ts";
import type { Place } from "../lookup/place.ts";
import type { Session } from "../session/session.ts";
import { concrete } from "../shape/shape.ts";
import { bareVariable } from "./bare-variable.ts";
import { blankSecret } from "./blank-secret.ts";
import { capitalM } from "./capital-m.ts";
import { ciphertext } from "./ciphertext.ts";
import type { BoundText, Doubt } from "./doubt.ts";
import { emptyItem } from "./empty-item.ts";
import { fileBehindPlaceholder } from "./file-behind-placeholder.ts";
import { foreignPlaceholder } from "./foreign-placeholder.ts";
import { hashInPassword } from "./hash-in-password.ts";
import { itemsOnLines } from "./items-on-lines.ts";
import { keptQuotes } from "./kept-quotes.ts";
import { leadingZero } from "./leading-zero.ts";
import { listBrackets } from "./list-brackets.ts";
import { lostBackslash } from "./lost-backslash.ts";
import { nullForText } from "./null-for-text.ts";
import { otherCodePage } from "./other-code-page.ts";
import { preloadedDotenv } from "./preloaded-dotenv.ts";
import { repeatedFlag } from "./repeated-flag.ts";
import { shellDefault } from "./shell-default.ts";
import { splitKeyFindings } from "./split-key.ts";
import { untypedFalse } from "./untyped-false.ts";

/** A value gets the warning of the first that applies. */
const DOUBTS: readonly Doubt[] = [
  keptQuotes,
  ciphertext,
  lostBackslash,
  otherCodePage,
  repeatedFlag,
  listBrackets,
  emptyItem,
  itemsOnLines,
  shellDefault,
  foreignPlaceholder,
  bareVariable,
  preloadedDotenv,
  fileBehindPlaceholder,
  blankSecret,
  nullForText,
  untypedFalse,
  capitalM,
  leadingZero,
  hashInPassword,
];

/** Warns of the values that were bound, but probably not as their writers meant. */
export function findDoubts(session: Session): void {
  const hasDotenv = session.reader.sources.some(
    (source) => isVariable({ source }) && !traitsOf(source).isProcess,
  );
  function visit(place: Place): void {
    if (place.shape.literal) return;
    const { winner, children } = place;
    // Headers are a client's, who must not be able to fill the log.
    if (winner && !place.isFailed && !traitsOf(winner.source).isUntrusted) {
      if (!isPlain(place, winner.property) || (hasDotenv && winner.property.literal))
        applyDoubts(session, place, winner);
      if (winner.property.keys) session.warnings.push(...splitKeyFindings(place));
    }
    if (children) for (const child of children) visit(child);
  }
  for (const root of session.roots) if (!isControlKey(root.name)) visit(root);
}

/**
 * Most values are a plain word or number, which no rule is about. Passing over them keeps the rules, and the
 * compiling of their patterns, out of an ordinary start. A new rule about plain values must narrow this test.
 */
function isPlain({ text = "", shape }: Place, { value, doubt }: Property): boolean {
  return (
    text === value &&
    !doubt &&
    shape.kind === "scalar" &&
    /^(?!0\d)[\w/][\w./@ -]*$/.test(text) &&
    !text.endsWith("M")
  );
}

function applyDoubts(session: Session, place: Place, winner: ValueNode): void {
  const shape = concrete(place.shape);
  const type = shape.kind === "scalar" ? String(shape.converter.type) : shape.kind;
  const value: BoundText = {
    text: place.text ?? "",
    chain: [...session.reader.chainOf(winner.property)],
    type,
    place,
    session,
  };
  for (const { code, message, hint, applies } of DOUBTS) {
    const culprit = applies(value);
    if (!culprit) continue;
    const at = culprit === true ? place : place.with(looseNode(winner.source, culprit));
    session.warnings.push({ code, place: at, message, hint, hideValue: true });
    return;
  }
}
