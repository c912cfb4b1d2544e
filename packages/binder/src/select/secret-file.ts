import { ConfigError } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import { findChildren, type Property, rankValues, type SourceNode, type ValueNode } from "@propbind/sources";
import { isHostsFile, isVariable } from "@propbind/sources/internal";
import { holds, isBlank, looseNode, withoutValues, withText } from "../session/nodes.ts";
import type { Outcome, Place } from "../session/place.ts";
import type { Reader } from "../session/reader.ts";
import { fieldNamed, fieldsOf, layersOf } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";
import { isBlankVariable } from "./blanks.ts";
import { isOpen, takesFile } from "./forms.ts";
import { ownVariables } from "./own-variables.ts";
import { placeholderFault } from "./placeholders.ts";
import { valuesAt } from "./read-text.ts";

const isPointer = (node: ValueNode): boolean => !isBlank(node) && !isHostsFile(node);

/**
 * Lets the file that `NAME_FILE` names set a secret. Its content becomes the value of a single secret or a list.
 * For an object, a union or a lazy shape it is a further node, unless `file` can be a key there.
 */
export function withSecretFile(place: Place, shape: Shape): Outcome<readonly SourceNode[] | undefined> {
  const isText = shape.kind === "scalar" || shape.kind === "list";
  const isRead = isText || (place.name !== "" && !layersOf(shape).some(takesFileAsKey));
  const values = isRead ? secretValues(place, shape) : [];
  if (typeof values === "symbol") return values;
  if (isText) place.values = values;
  const [read] = values;
  if (isText || !read || place.nodes.includes(read)) return undefined;
  // Where a placeholder led to the file, the text that was read takes the place of the one that holds it.
  const others = place.nodes.filter(({ property }) => !property || property !== read.property.aliasOf);
  return place.reader.merge(withoutValues(others, isBlankVariable), [read]);
}

const takesFileAsKey = (shape: Shape): boolean =>
  (isOpen(shape) && shape.kind !== "list") || fieldNamed(shape, { uniform: "file" }) !== undefined;

/** The values of a secret, or the content of its file if that ranks highest. */
function secretValues(place: Place, shape: Shape): Outcome<readonly ValueNode[]> {
  const values = valuesAt(place);
  const pointer = findPointer(place);
  const rival = values.find((node) => !isBlankVariable(node));
  if (pointer && rival?.source === pointer.source) {
    // The content has its variable's origin. It is the rival if a union or a lazy shape around this one has read it.
    if (rival.property.origin === pointer.property.origin) return values;
    // Both are set. A secret behind a union or a lazy shape refuses that itself, and any other value gets a warning.
    if (shape.kind === "union" || shape.kind === "lazy") {
      if (!layersOf(shape).some((one) => one !== shape && takesFile(place, one)))
        place.session.notes.push({ kind: "unread-file", place, node: pointer, winner: rival.property });
      return values;
    }
  }
  const content = pointer && readPointer(place, pointer, rival);
  if (content) return typeof content === "symbol" ? content : [looseNode(pointer.source, content)];
  if (!rival || rival.property.literal || place.isLiteral) return values;
  const resolved = withFilesBehindPlaceholders(place, rival);
  return typeof resolved === "symbol" ? resolved : values.map((node) => (node === rival ? resolved : node));
}

/** The `NAME_FILE` variable that stands in for `${NAME}`. One that a placeholder asks for has its own use. */
export function fileVariableFor(reader: Reader, name: string): ValueNode | undefined {
  const variable = `${name.replace(/[.-]/g, "_").toUpperCase()}_FILE`;
  const node = reader.variables(variable).find(isPointer);
  const asksForIt = (holder: Property): boolean =>
    holder.key !== variable &&
    holder.value.includes("${") &&
    reader.resolve(holder).references.some(({ key }) => key === variable);
  return node && !reader.sources.some((source) => [...source.properties()].some(asksForIt))
    ? node
    : undefined;
}

/** In a secret's value, `${DB_PASSWORD}` also finds the file that `DB_PASSWORD_FILE` names. */
function withFilesBehindPlaceholders(place: Place, node: ValueNode): Outcome<ValueNode> {
  const { reader } = place;
  const contents: Property[] = [];
  const asked = new Set<string>();
  // Resolving stops at a placeholder without a value, so each file that is read may bring further ones into view.
  for (;;) {
    const count = contents.length;
    const resolution =
      count > 0 ? reader.resolveWith(node.property, contents) : reader.resolve(node.property);
    const drawn = resolution.references.flatMap(({ property }) =>
      property ? [...reader.chainOf(property)] : [],
    );
    const resolutions = [resolution, ...drawn.map((one) => reader.resolve(one))];
    for (const { key, property } of resolutions.flatMap(({ references }) => references)) {
      const pointer = !asked.has(key) && fileVariableFor(reader, key);
      asked.add(key);
      if (!pointer) continue;
      const source = property && reader.sources.find((one) => holds(one, property));
      const rival = source && property?.value ? looseNode(source, property) : undefined;
      // The placeholder asks for the variable itself, so that one wins.
      if (rival?.source === pointer.source) {
        place.session.notes.push({ kind: "unread-file", place, node: pointer, winner: rival.property });
        continue;
      }
      const content = readPointer(place, pointer, rival);
      if (typeof content === "symbol") return content;
      if (content) contents.push({ ...content, key });
    }
    if (contents.length > count) continue;
    if (count === 0) return node;
    return resolution.failure
      ? place.with(node).fail(placeholderFault(resolution.failure))
      : withText(node, resolution.text);
  }
}

/** The content of the file that a `NAME_FILE` variable names, unless the `rival` value ranks higher. */
function readPointer(
  place: Place,
  pointer: ValueNode,
  rival: ValueNode | undefined,
): Outcome<Property | undefined> {
  const { reader } = place;
  const { key, origin } = pointer.property;
  place.session.use([pointer]);
  const fail = (code: string, message: string): Outcome<never> =>
    place.with(pointer).fail({ code, message, hideValue: true });
  if (rival?.source === pointer.source)
    return fail("duplicate", `both ${rival.property.key} and ${key} are set: keep one of them`);
  if (rival && reader.outranks(rival, pointer)) return undefined;

  const { text: path, failure } = reader.resolve(pointer.property);
  if (failure) return place.with(pointer).fail(placeholderFault(failure));
  const value = attempt(() => reader.readSecretFile?.(path, pointer.property) ?? "");
  if (!(value instanceof ConfigError)) return { key, value, origin, literal: true, sensitive: true };
  const [problem] = value.problems;
  if (!problem) throw value;
  const shown = !pointer.property.sensitive && isPlainPath(path) ? ` (${path})` : "";
  return fail(problem.code, `${key} names a file that cannot be used${shown}: ${problem.message}`);
}

/** The highest `NAME_FILE` variable of a place. */
export function findPointer(place: Place): ValueNode | undefined {
  if (hasFileField(place)) return undefined;
  const variables = place.nodes.filter(isVariable);
  const nodes = place.reader.merge(
    findChildren(variables, { text: "file", uniform: "file", indexed: false }),
    ownVariables(place, "_FILE"),
  );
  return rankValues(nodes, `${place.name}.file`).find(isPointer);
}

/** Beside `password`, a field `passwordFile` has the better claim to `PASSWORD_FILE`. */
function hasFileField({ parent, label }: Place): boolean {
  const shape = parent && concrete(parent.shape);
  return shape?.kind === "object" && fieldsOf(shape).some((field) => field.label === `${label}-file`);
}

/**
 * Whether the text of `NAME_FILE` may be shown. People do put the secret itself there, so it must read as a
 * path: plain words between separators, with digits only if it starts at a root or a dot.
 */
function isPlainPath(text: string): boolean {
  const word = /^(?:\.{0,2}[/\\]|[A-Za-z]:\\)/.test(text) ? /^(?:[A-Z]?[a-z\d]*|[A-Z\d]+)$/ : /^[a-z]*$/;
  return text.split(/[/\\._:-]/).every((part) => word.test(part));
}
