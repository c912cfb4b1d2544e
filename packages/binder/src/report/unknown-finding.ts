import { joinName } from "@propbind/names";
import { closest, toleranceOf } from "@propbind/names/internal";
import type { SourceNode, ValueNode } from "@propbind/sources";
import { labelOf } from "../lookup/nodes.ts";
import { Place } from "../lookup/place.ts";
import type { Finding } from "../session/finding.ts";
import { type Field, fieldNamed, fieldsOf } from "../shape/fields.ts";
import { concrete, type Shape } from "../shape/shape.ts";

const ANY: Shape = { kind: "any" };

/** Follows a key through the shape to see what it may have meant. With `suggests`, it mends typos on the way. */
export function unknownFinding(root: Place, path: readonly SourceNode[], suggests: boolean): Finding {
  let place = root;
  let shape: Shape | undefined = root.shape;
  let meant = root.name;
  let hint: string | undefined;
  let isMended = false;
  for (const [i, node] of path.entries()) {
    const inner: Shape = concrete(shape ?? ANY);
    if (inner.kind === "scalar")
      hint = `${meant} takes one value, not keys below it. If the value starts with { or [, put it in quotes.`;
    if (inner.kind === "map") hint = bracketHint(inner.value, path.slice(i)) ?? hint;
    const exact = fieldNamed(inner, node.element);
    const field: Field | undefined =
      exact ?? (suggests ? nearestField(inner, node.element.uniform) : undefined);
    isMended ||= field !== exact;
    meant = joinName(meant, field?.label ?? labelOf(node));
    shape =
      field?.shape ??
      (inner.kind === "map"
        ? inner.value
        : inner.kind === "list" && node.element.indexed
          ? inner.item
          : undefined);
    place = new Place(place, exact?.key, exact?.label ?? labelOf(node), shape ?? ANY, [node]);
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

function nearestField(shape: Shape, letters: string): Field | undefined {
  const fields = shape.kind === "object" ? fieldsOf(shape) : [];
  return closest(letters, fields, ({ elements }) => elements[0]?.uniform ?? "", toleranceOf(letters));
}
