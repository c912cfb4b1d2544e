import { PropertyName, toEnvName } from "@propbind/names";
import { closest, lettersOf, toleranceOf } from "@propbind/names/internal";
import { MASK, type Problem, renderOrigin } from "@propbind/problems";
import { findNodes, rankValues, type ValueNode } from "@propbind/sources";
import { isEnvironment, isShellVariable, traitsOf } from "@propbind/sources/internal";
import { HOW_TO_DECRYPT, isCiphertext } from "../../check/doubts/reading-doubts.ts";
import { ownNames } from "../../select/own-variables.ts";
import { isServiceLink } from "../../select/service-links.ts";
import type { Finding } from "../../session/finding.ts";
import { isShared, looseNode } from "../../session/nodes.ts";
import type { Place } from "../../session/place.ts";
import type { Session } from "../../session/session.ts";
import { outcomeOf } from "../../shape/shape.ts";
import { failureText } from "../record/value-record.ts";
import { secrecyOf } from "../secrets/secrecy.ts";

/** How to set a value that is missing. */
export function howToSet(place: Place): string {
  const { name } = place;
  // One variable or flag would replace the whole list.
  if (/\[\d+\]/.test(name)) return `Set ${name} in the source that has the rest of its list`;
  const [own] = ownNames(place);
  const { isNamedOnly, prefix, sources } = place.reader;
  const takesFlags = !sources.some((source) => traitsOf(source).setsNoField);
  const orFlag = takesFlags ? `, or with --${name}=...` : "";
  if (!own && isNamedOnly) return `Set ${name} in a file${orFlag}`;
  const variable = own ?? prefix + toEnvName(name);
  if (!own && isShellVariable(variable)) return `Set ${name} in a file or in .env${orFlag}`;
  if (!takesFlags) return `Set ${name} in a file, or ${variable} in the environment`;
  return `Set ${name} in a file, ${variable} in the environment, or --${name}=...`;
}

/** If blank variables are all that sets an optional field or section around a problem, how to have them count as unset. */
export function blankVariableHint(place: Place): string | undefined {
  const isBlank = ({ winner, text, children }: Place): boolean =>
    children ? children.every(isBlank) : winner !== undefined && isShared(winner) && text?.trim() === "";
  for (let at: Place | undefined = place; at?.parent && !place.session.options.blankIsUnset; at = at.parent) {
    const hasOtherValue = !at.shape.required || at.shape.default || (at === place && at.nodes.length > 1);
    if (hasOtherValue && typeof at.label !== "number" && isBlank(at))
      return `${at.name} is set only by blank variables. With the option blankIsUnset, they count as unset.`;
  }
  return undefined;
}

/** Points at a key that has the name, but with nothing in it. */
export function blankHint({ reader, name }: Place): string | undefined {
  const adapted = PropertyName.adapt(name);
  const [node] = rankValues(findNodes(reader.roots, adapted.elements), adapted);
  const isBlank = node && reader.resolve(node.property).text.trim() === "";
  return isBlank ? `${renderOrigin(node.property.origin)} has it, but its value is blank.` : undefined;
}

/** Makes a search for the unused key that was probably meant to set a name. */
export function nearMissFinder({ reader, used }: Session): (name: string) => ValueNode | undefined {
  const known = new Set(used);
  const unused = reader.sources
    .flatMap((source) => [...source.properties()].map((property) => looseNode(source, property)))
    .filter(({ property }) => !known.has(property) && !property.aliasOf && !isServiceLink(property))
    .map((node) => ({ node, letters: lettersOf(node.property.key) }));
  return (name) => {
    const wanted = PropertyName.adapt(name);
    const tolerance = toleranceOf(wanted.elements.at(-1)?.uniform ?? "");
    const near = closest(lettersOf(name), unused, ({ letters }) => letters, tolerance)?.node;
    // A key below the name is no typo, and has a warning of its own.
    return near && !wanted.isAncestorOf(PropertyName.adapt(near.property.key)) ? near : undefined;
  };
}

/** What to say about the key that `nearMissFinder` has found for a place. `name` is the place's, as it may be shown. */
export function nearMissAdvice(
  near: ValueNode,
  place: Place,
  name: string,
): Pick<Problem, "hint" | "suggestion"> {
  const { key, origin } = near.property;
  const { resource, line } = origin;
  const isVariable = line === undefined && resource.endsWith(key) && !traitsOf(near.source).isArguments;
  const found = isVariable ? `${resource} is set` : `${renderOrigin({ resource, line })} has ${key}`;
  const derived = isVariable ? resource.slice(0, -key.length) + toEnvName(name) : name;
  const suggestion = place.reader.isNamedOnly && isEnvironment(near) ? ownNames(place)[0] : derived;
  return suggestion === undefined
    ? { hint: `${found}, but with variables: "named" it binds only if field({ env }) names it.` }
    : { hint: `${found}. Did you mean ${suggestion}?`, suggestion };
}

/** What a problem says about a placeholder that cannot be resolved. */
export function placeholderAdvice(
  place: Place,
  { reason, key, holder }: NonNullable<Finding["failure"]>,
): Pick<Problem, "message" | "hint" | "placeholder"> {
  if (reason === "too-deep" || reason === "too-large") return { message: failureText(reason, "") };
  const name = secrecyOf(place).isPublicPlaceholder(holder, key) ? key : MASK;
  const text = failureText(reason, name === MASK ? "a placeholder" : `the placeholder \${${name}}`);
  if (reason === "flag")
    return { message: text, hint: `Write --${name}=value: a space does not join a flag to its value.` };
  const message =
    holder === place.property
      ? text
      : `${text} (reached through ${holder.key}, ${renderOrigin(holder.origin)})`;
  if (reason === "circular") return { message };
  const hint =
    !holder.shell && /^[A-Z][A-Z\d_]*[-+?=]/.test(key)
      ? "Outside .env, a default follows a colon: ${NAME:default}."
      : "Set it, give a default after a colon, or write \\${ for the text ${.";
  return { message, hint, placeholder: name };
}

/** Why a converter could not read a text, where the way that it was written tells. */
export function formatHint({ text = "", property }: Place): string | undefined {
  if (property?.doubt === "repeated")
    return "The flag is given more than once, which joins its values with commas.";
  if (isCiphertext(text)) return `It is still encrypted. ${HOW_TO_DECRYPT}`;
  if (/\s[#!]/.test(text))
    return "There are no trailing comments here: if this is one, put it on a line of its own.";
  return /^(["']).*\1\s*$/.test(text) ? "The quotes are part of the value here: remove them." : undefined;
}

/** What the schema itself says about an input that the walk has refused before the validator could. */
export function ownMessage({ shape }: Place, input: unknown): string | undefined {
  const issues = shape.hasOwnMessage ? outcomeOf(shape.check, input)?.issues : undefined;
  return issues?.find(({ path, safe }) => path.length === 0 && !safe)?.message;
}
