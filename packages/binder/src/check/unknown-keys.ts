import { joinName } from "@propbind/names";
import { MOST_SHOWN } from "@propbind/problems/internal";
import { isControlKey, type Property, type SourceNode, type ValueNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { canRead } from "../select/forms.ts";
import type { Finding } from "../session/finding.ts";
import { isShared, labelOf, walk } from "../session/nodes.ts";
import { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { Bindable } from "../shape/bindable.ts";
import { type Field, fieldNamed, fieldsOf, nearestAmong } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";
import { usedBy } from "./checks.ts";

/** Reports unknown keys once for all targets, since their names nest. The innermost policy applies. */
export function checkUnknownKeys(session: Session): void {
  const known = new Set(session.used);
  const excused = new Set<Property | undefined>();
  for (const node of session.excused)
    walk(node, ({ property }) => excused.add(property).add(property?.aliasOf));
  let count = 0;

  let setNames: ReadonlySet<string> | undefined;
  function isForUnset({ suggestion }: Finding): boolean {
    setNames ??= new Set(session.roots.flatMap(namesIn));
    return suggestion !== undefined && !setNames.has(suggestion);
  }

  for (const { place, policy, only, nodes = place.nodes } of [
    ...session.scopes.toSorted((a, b) => Number(a.only === "json") - Number(b.only === "json")),
    ...session.rootScopes.toSorted((a, b) => b.place.name.length - a.place.name.length),
  ]) {
    const path: SourceNode[] = [];
    const visit = (node: SourceNode): void => {
      path.push(node);
      const { property } = node;
      if (property && !known.has(property) && (!property.aliasOf || (only && !property.aliasOf.flag))) {
        known.add(property);
        const isError = policy === "error" && !excused.has(property);
        // A key that only feeds placeholders has a use, though a strict check wants a field for it.
        const isPassedOver =
          policy === "ignore" ||
          isControlKey(property.key) ||
          (!isError && referencedBy(session).has(property));
        const finding = !isPassedOver && unknownFinding(place, path, count++ < MOST_SHOWN);
        if (finding && isError) session.findings.push(finding);
        // The JSON of a secret store has members for other readers too.
        else if (finding && (only !== "json" || isMisfit(finding.place, place) || isForUnset(finding)))
          session.warnings.push(finding);
      }
      for (const child of node.children) visit(child);
      path.pop();
    };
    const shape = concrete(place.shape);
    for (const node of nodes) {
      if (isShared(node)) continue;
      for (const child of node.children)
        if (!(only === "fields" && fieldNamed(shape, child.element))) visit(child);
    }
  }
}

const namesIn = ({ name, children = [] }: Place): string[] => [name, ...children.flatMap(namesIn)];

/** Whether the way from `root` to a key leads through a field that cannot take what is written there, as with a list for a text. */
function isMisfit({ parent }: Place, root: Place): boolean {
  if (!parent || parent === root) return false;
  return parent.nodes.some((node) => !canRead(parent.shape, node)) || isMisfit(parent, root);
}

/** Follows a key through the shape to see what it may have meant. With `suggests`, it mends typos on the way. */
function unknownFinding(root: Place, path: readonly SourceNode[], suggests: boolean): Finding {
  let place = root;
  let bound = suggests ? root : undefined;
  let shape: Shape | undefined = root.shape;
  let meant = root.name;
  let hint: string | undefined;
  let isMended = false;
  for (const [i, node] of path.entries()) {
    const inner: Shape = concrete(shape ?? Bindable.any);
    if (inner.kind === "scalar")
      hint = `${meant} takes one value, not keys below it. If the value starts with { or [, put it in quotes.`;
    if (inner.kind === "map") hint = bracketHint(inner.value, path.slice(i)) ?? hint;
    const exact = fieldNamed(inner, node.element);
    const field: Field | undefined =
      exact ??
      (suggests && inner.kind === "object" ? nearestAmong(fieldsOf(inner), node.element.uniform) : undefined);
    isMended ||= field !== exact;
    meant = joinName(meant, field?.label ?? labelOf(node));
    const item = inner.kind === "list" && node.element.indexed ? inner.item : undefined;
    // Only the bound place knows which option of a union was chosen.
    bound = bound?.children?.find(({ label, nodes }) => label === field?.label || nodes.includes(node));
    shape = field?.shape ?? (inner.kind === "map" ? inner.value : item);
    if (bound && shape && concrete(shape).kind === "union") shape = bound.shape;
    place = new Place(place, exact?.key, exact?.label ?? labelOf(node), shape ?? Bindable.any, [node]);
  }
  const advice = isMended && shape ? { hint: `Did you mean ${meant}?`, suggestion: meant } : { hint };
  place.take(path.at(-1) as ValueNode);
  return { code: "unknown-property", place, message: "is not a known property", ...advice, hideValue: true };
}

/** In `hosts.example.org.rpm`, the key of a map of objects is `example`, unless it is in brackets. */
function bracketHint(value: Shape, path: readonly SourceNode[]): string | undefined {
  const end = path.findIndex(({ element }, i) => i > 0 && fieldNamed(concrete(value), element));
  const key = path
    .slice(0, end)
    .map(({ element }) => element.text)
    .join(".");
  return end > 1 && /^[\w.-]+$/.test(key)
    ? `If ${key} is one key, write it in brackets: [${key}].`
    : undefined;
}

/** The properties that the placeholders of the used ones draw on, also through further placeholders. */
export const referencedBy = rememberedFor(({ used, reader }: Session): ReadonlySet<Property> => {
  const referenced = new Set<Property>();
  const holders = new Set(used.filter(({ value }) => value.includes("${")));
  for (const holder of holders)
    for (const { property } of reader.resolve(holder).references) {
      if (!property) continue;
      referenced.add(property);
      holders.add(property);
    }
  return referenced;
});

/** Whether a target has a place for a property, or a placeholder draws on it. */
export const hasUse = (session: Session, property: Property): boolean =>
  usedBy(session).has(property) || referencedBy(session).has(property);
