import { type Origin, renderOrigin } from "@propbind/problems";
import type { Property, ValueNode } from "@propbind/sources";
import { rememberedFor, traitsOf } from "@propbind/sources/internal";
import { jsonIn } from "../select/json-members.ts";
import { type Fault, type Note, separatorHint, startsLikeJson } from "../session/finding.ts";
import { isShared } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { envNamesOf, makes } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";
import { hasUse, referencedBy } from "./unknown-keys.ts";

/** Warns of what selecting and the walk have noted. */
export function checkNotes({ deprecations, notes }: Session): void {
  for (const note of [...deprecations.values(), ...notes]) {
    const fault = faultOf(note);
    // These are about the value that won, and the others about the one that was passed over.
    const isAboutWinner = !("node" in note) || note.kind === "rival" || note.kind === "own-variable";
    if (fault) (isAboutWinner ? note.place : note.place.with(note.node)).warn(fault);
  }
}

function faultOf(note: Note): Fault | undefined {
  const { place } = note;
  switch (note.kind) {
    case "deprecated": {
      const reason = place.shape.deprecated?.reason;
      const hint = note.replacement && `Use ${note.replacement} instead.`;
      return { code: "deprecated", message: reason ? `is deprecated: ${reason}` : "is deprecated", hint };
    }
    case "service-link":
      return {
        code: "service-link",
        message: `${note.node.property.origin.resource} is skipped: it belongs to a Kubernetes service link`,
        hint: "Set enableServiceLinks: false in the pod's spec to stop these variables.",
      };
    case "long-key":
      return {
        code: "ignored-value",
        message: "has no field that this variable sets",
        hint: "In a variable, a map's key is one word, unless a file or a default has the key.",
      };
    case "unread-file": {
      const message = `takes ${note.winner.key}, so the file that ${note.node.property.key} names is not read`;
      return { code: "duplicate", message, hint: "Keep one of them." };
    }
    case "rival": {
      const message = `is set twice, to different values: ${spelled(note.winner)} wins over ${spelled(note.node.property)}`;
      return { code: "duplicate", message };
    }
    case "own-variable":
      return {
        code: "duplicate",
        message: `is set by ${spelled(note.winner)}, which wins over the field's own ${spelled(note.node.property)}`,
        hint: 'Remove one of them. With the option variables: "named", only the variables that fields name bind.',
      };
    case "switched-off": {
      const { node, winner } = note;
      const message = `takes ${spelled(winner)}, so ${node.property.origin.resource} sets no field in it`;
      const hint = "To let the variable set its field, remove that value.";
      return hasUse(place.session, node.property) ? undefined : { code: "ignored-value", message, hint };
    }
    case "untagged": {
      const { node, hint } = note;
      const message = `is not set, so ${node.source.prefix ?? ""}${node.property.key} sets nothing`;
      // At the top of the empty prefix, a field's variable is too often the host's, as `PATH` is.
      const isOthers = place.parent?.name === "" || readElsewhere(place.session).has(node.property.origin);
      return isOthers ? undefined : { code: "ignored-value", message, hint };
    }
    case "section-text":
      return sectionTextFault(place, note.node);
    case "options":
      return optionFault(place, note.options);
    case "preprocess":
      return mayDoubt(place) ? note.doubt : undefined;
  }
}

/** A literal field gets no doubt, and a client's header must not be able to fill the log. */
const mayDoubt = ({ isLiteral, nodes }: Place): boolean =>
  !isLiteral && !nodes.some(({ source }) => traitsOf(source).isUntrusted);

const spelled = ({ key, origin }: Property): string =>
  origin.line === undefined && origin.resource.endsWith(key)
    ? origin.resource
    : `${key} (${renderOrigin(origin)})`;

/** Whether text at a section is another program's: at a definition's prefix, or like `DEBUG=*` beside a top-level `debug`. */
function isForeign({ parent, key, shape, reader }: Place, node: ValueNode): boolean {
  if (!isShared(node) || parent?.name || startsLikeJson(node.property.value)) return false;
  const variable = node.property.key;
  const isNamed = [key, ...envNamesOf(shape)].includes(variable);
  return !isNamed && (!parent || !(reader.prefix + variable).includes("_"));
}

/** The origins of the values that a field takes under another name, as with its own variable, or that a placeholder draws on. */
const readElsewhere = rememberedFor((session: Session): ReadonlySet<Origin> => {
  const aliased = session.used.flatMap(({ aliasOf }) => aliasOf ?? []);
  return new Set([...aliased, ...referencedBy(session)].map(({ origin }) => origin));
});

function sectionTextFault(section: Place, node: ValueNode): Fault | undefined {
  const { origin, aliasOf } = node.property;
  if (isForeign(section, node) || (!aliasOf && readElsewhere(section.session).has(origin))) return undefined;
  const hint = separatorHint(node, node.property.value.trim());
  // Text that keys of a higher source replace was overridden, not lost.
  if (node.source !== section.nodes[0]?.source && !hint) return undefined;
  const message = "has a value of its own, which is not used: it takes keys below it";
  return { code: "ignored-value", message, hint };
}

/** The fault where the option of a union that won has taken a value which a later option is there for. */
function optionFault(place: Place, options: readonly Shape[]): Fault | undefined {
  const { winner, shape, text = "" } = place;
  if (!winner || !mayDoubt(place)) return undefined;
  const isMeant = (option: Shape): unknown =>
    concrete(option).kind === "list"
      ? !option.preprocess && jsonIn(place.reader, winner, "[")
      : winner.property.type === "boolean" && /^f/i.test(text) && makes(option, "boolean");
  // A pinned converter is there to get the text.
  if (makes(shape, "string") && !(shape.kind === "scalar" && shape.pinned) && options.some(isMeant))
    return {
      code: "two-readings",
      message:
        "is bound as text, since its union has a string before the boolean or list that it is written as",
      hint: "Put the string last in the union.",
    };
  // The `1` of `trustProxy: ${HOPS:1}` has no written type.
  const isDrawnDigit = /^[01]$/.test(text) && winner.property.value !== text;
  if (isDrawnDigit && makes(shape, "boolean") && options.some((option) => makes(option, "number")))
    return {
      code: "two-readings",
      message:
        "is bound as a boolean, since its placeholder gives text and its union has a boolean before the number",
      hint: "Put the number first in the union.",
    };
  return undefined;
}
