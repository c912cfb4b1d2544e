import { renderOrigin } from "@propbind/problems";
import {
  type Property,
  type Resolution,
  rankValues,
  type SourceNode,
  type ValueNode,
} from "@propbind/sources";
import { traitsOf } from "@propbind/sources/internal";
import { withText } from "../lookup/nodes.ts";
import type { Place } from "../lookup/place.ts";
import type { Finding } from "../session/finding.ts";
import type { FAILED, Session, UNBOUND } from "../session/session.ts";
import { withoutDrawnLink } from "./skip-service-links.ts";

type Failure = NonNullable<Resolution["failure"]>;

/** So many placeholders without a value are reported for one property. */
const MOST_UNSET = 10;

/** The values that the sources have for a place, the winner first. None of them is then an unknown key. */
export function valuesAt(session: Session, place: Place): readonly ValueNode[] {
  const values = rankValues(place.nodes, place);
  session.use(values);
  return values;
}

/** Whether the option `blankIsUnset` applies. A blank item cannot be unset, since that would leave a gap in its list. */
export const isUnsetIfBlank = ({ options }: Session, { label }: Place): boolean =>
  options.blankIsUnset === true && typeof label !== "number";

/** Whether the boolean or number that a node's source wrote counts where the schema leaves the type open. */
export const keepsTypes = ({ options }: Session, { source }: SourceNode): boolean =>
  options.keepTypes === true || traitsOf(source).keepsTypes === true;

/** Takes a value as the place's own, and gives its text with placeholders resolved. */
export function readText(
  session: Session,
  place: Place,
  node: ValueNode,
): string | typeof FAILED | typeof UNBOUND {
  const { property } = node;
  place.take(node);
  if (place.nodes.length > 1) warnOfRival(session, place, node);
  if (property.flag) {
    const hint = `Write ${property.origin.resource}=value: a space does not join a flag to its value.`;
    return session.fail({ code: "conversion", place, message: "has no value", hint, hideValue: true });
  }
  if (property.literal || !property.value.includes("${")) return mendPem(place);
  if (place.isLiteral) return place.take(withText(node, property.value)).text as string;
  const resolution = session.reader.resolve(property);
  const { text, failure } = withoutDrawnLink(session, place, node, resolution.text) ?? resolution;
  place.text = text;
  return failure ? failPlaceholders(session, place, failure) : mendPem(place);
}

/** A PEM key that had to fit on one line has `\n` for its line ends, and no library reads it so. */
function mendPem(place: Place): string {
  const { text = "", winner } = place;
  if (!text.startsWith("-----BEGIN ") || !/^-----BEGIN [^-\n]+-----(?:\\r)?\\n/.test(text) || place.isLiteral)
    return text;
  return place.take(withText(winner as ValueNode, text.replace(/(?:\\r)?\\n/g, "\n"))).text as string;
}

/** Resolving stops at the first placeholder without a value. The further ones of that value are found by setting it. */
function failPlaceholders(session: Session, place: Place, first: Failure): typeof FAILED | typeof UNBOUND {
  const property = place.property as Property;
  const standIns: Property[] = [];
  let failure: Failure | undefined = first;
  const outcome = session.fail(placeholderFinding(place, first));
  while (
    failure?.reason === "unset" &&
    standIns.length < MOST_UNSET &&
    property.value.lastIndexOf("${") > property.value.indexOf("${")
  ) {
    standIns.push({ key: failure.key, value: "-", origin: property.origin, literal: true });
    failure = session.reader.resolveWith(property, standIns).failure;
    // The name of a placeholder that is built from another one would come out of the stand-in.
    if (
      failure?.reason !== "unset" ||
      failure.key.includes("${") ||
      standIns.some(({ key }) => key === failure?.key)
    )
      break;
    session.fail(placeholderFinding(place, failure));
  }
  return outcome;
}

function warnOfRival(session: Session, place: Place, { source, property: winner }: ValueNode): void {
  for (const { source: other, property: rival } of place.nodes) {
    if (other !== source || !rival || rival.aliasOf || rival.value === winner.value) continue;
    const [won, lost] = [winner, rival].map(({ key, origin }) =>
      origin.line === undefined && origin.resource.endsWith(key)
        ? origin.resource
        : `${key} (${renderOrigin(origin)})`,
    );
    const message = `is set twice, to different values: ${won} wins over ${lost}`;
    session.warnings.push({ code: "duplicate", place, message, hideValue: true });
  }
}

export function placeholderFinding(place: Place, failure: Failure): Finding {
  const isLimit = failure.reason === "too-deep" || failure.reason === "too-large";
  return { code: isLimit ? "limit" : "placeholder", place, message: "", failure };
}
