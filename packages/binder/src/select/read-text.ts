import { rankValues, type SourceNode, type ValueNode } from "@propbind/sources";
import { isEnvironment, traitsOf } from "@propbind/sources/internal";
import { isBlank, withText } from "../session/nodes.ts";
import type { Outcome, Place } from "../session/place.ts";
import { envNamesOf } from "../shape/parts.ts";
import { isBlankVariable } from "./blanks.ts";
import { mendPem } from "./mend-pem.ts";
import { takeResolved } from "./placeholders.ts";

/** The values that the sources have for a place, the winner first. None of them is then an unknown key. */
export function valuesAt(place: Place): readonly ValueNode[] {
  const values = place.values ?? rankValues(place.nodes, place);
  place.session.use(values);
  return values;
}

/** Whether the boolean or number that a node's source wrote counts where the schema leaves the type open. */
export const keepsTypes = ({ session }: Place, { source }: SourceNode): boolean =>
  session.options.keepTypes === true || traitsOf(source).keepsTypes === true;

/** Takes a value as the place's own, and gives its text with placeholders resolved. */
export function readText(place: Place, node: ValueNode): Outcome<string> {
  const { property } = node;
  place.take(node);
  if (place.nodes.length > 1) noteRivals(place, node);
  if (property.flag) {
    const hint = `Write ${property.origin.resource}=value: a space does not join a flag to its value.`;
    return place.fail({ code: "conversion", message: "has no value", hint, hideValue: true });
  }
  if (!property.literal && property.value.includes("${")) {
    if (place.isLiteral) return place.take(withText(node, property.value)).text as string;
    const failed = takeResolved(place, node);
    if (failed) return failed;
  }
  if (place.text?.startsWith("-----BEGIN ")) mendPem(place);
  return place.text as string;
}

/** Notes the other spellings in the winner's source that have another value, and the field's own variables that a derived one beats. */
function noteRivals(place: Place, top: ValueNode): void {
  const { source, property: winner } = top;
  const own = envNamesOf(place.shape);
  const isDerived =
    isEnvironment(top) && !winner.aliasOf && !own.includes((source.prefix ?? "") + winner.key);
  for (const node of place.nodes as readonly ValueNode[]) {
    const { property } = node;
    if (!property || property.value === winner.value || isBlankVariable(node)) continue;
    if (!property.aliasOf) {
      if (node.source === source) place.session.notes.push({ kind: "rival", place, node, winner });
    } else if (isDerived && own.includes(property.key) && !isBlank(top))
      place.session.notes.push({ kind: "own-variable", place, node, winner });
  }
}
