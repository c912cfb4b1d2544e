import { joinName, type NameElement, PropertyName } from "@propbind/names";
import type { Property, SourceNode, ValueNode } from "@propbind/sources";
import { isVariable, traitsOf } from "@propbind/sources/internal";
import { without } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { entryShapeOf, fieldNamed, layersOf } from "../shape/parts.ts";
import type { Shape } from "../shape/shape.ts";
import { mayHaveKeys } from "./forms.ts";

/** A key of a map as a file wrote it, and the elements that follow it on the way to a property. */
export interface WrittenKey {
  readonly text: string;
  readonly rest: readonly NameElement[];
  /** Its position in the property's `keys`. */
  readonly level: number;
}

/** `level` is set where a key further up was kept whole, so that a map further down starts after it. */
type Node = Omit<SourceNode, "children"> & { children: Node[]; level?: number };

const elementsOf = (key: string): readonly NameElement[] => PropertyName.adapt(key).elements;

/** The key with dots or brackets that a file wrote at the level of a map, if a property `depth` elements below it has one. */
export function writtenKeyOf(node: SourceNode, depth: number): WrittenKey | undefined {
  const keys = node.property?.keys ?? [];
  let found: WrittenKey | undefined;
  let rest: readonly NameElement[] = [];
  for (let level = keys.length - 1; level > ((node as Node).level ?? -1) && rest.length <= depth; level--) {
    const text = keys[level] as string;
    const elements = [...elementsOf(text), ...rest];
    if (elements.length === depth) found = { text, rest, level };
    rest = elements;
  }
  return found && /[.[]/.test(found.text) ? found : undefined;
}

/** The nodes of a map, a loose object or an untyped value, with the keys that are meant whole kept so. */
export function withWrittenKeys({ nodes }: Place, shape: Shape): readonly SourceNode[] {
  const value = entryShapeOf(shape);
  if (value) return nodes.flatMap((node) => (isVariable(node) ? [node] : withWholeKeys(node, value, shape)));
  // `{ ".": "./index.js" }` has a key of no elements, whose value would pass for that of the untyped value itself.
  const hasBareDot = nodes.some(({ property }) => property?.keys?.at(-1)?.endsWith("."));
  return hasBareDot ? nodes.flatMap((node) => withWholeKeys(node, shape)) : nodes;
}

/** A map's node, with each key that can only have been meant as one key turned into one, as if it were in brackets. */
export function withWholeKeys(node: SourceNode, value: Shape, object?: Shape): SourceNode[] {
  const top: Node = { ...node, property: undefined, children: [] };
  const moved = new Set<Property>();
  const made = new Map<string, Node>();
  function visit(inner: SourceNode, depth: number): void {
    const key = inner.property?.keys && writtenKeyOf(inner, depth);
    const [first] = key ? elementsOf(key.text) : [];
    const isField = object && first && fieldNamed(object, first);
    if (key && inner.property && !isField && isWhole(key, value, inner as ValueNode)) {
      let [parent, path] = [top, ""];
      for (const element of [{ text: key.text, uniform: key.text, indexed: true }, ...key.rest]) {
        path += `\0${element.text}`;
        if (!made.has(path))
          parent.children.push(made.set(path, { ...top, element, children: [] }).get(path) as Node);
        parent = made.get(path) as Node;
      }
      Object.assign(parent, { property: inner.property, valueFirst: true, level: key.level });
      moved.add(inner.property);
    }
    for (const child of inner.children) visit(child, depth + 1);
  }
  visit(node, 0);
  if (moved.size === 0) return [node];
  const [rest] = without(node, (property) => moved.has(property));
  return [{ ...top, property: rest?.property, children: [...(rest?.children ?? []), ...top.children] }];
}

function isWhole(
  { text, rest }: WrittenKey,
  value: Shape,
  { source, property: { empty } }: ValueNode,
): boolean {
  // A key whose brackets do not pair up has no form in brackets, so no report or printed file could name it.
  if (elementsOf(`[${text}]`)[0]?.text !== text) return false;
  if (traitsOf(source).keepsKeys) return true;
  const elements = elementsOf(text);
  const takesKeys = mayHaveKeys(value);
  // The key of a single value or a list is all the rest of the name, so only a lost dot or bracket matters.
  if (!takesKeys) return !isName(text) && elements.map((element) => element.text).join(".") !== text;
  if (!fits(value, rest) && !(rest.length === 0 && empty === "map")) return false;
  if (!fits(value, [...elements.slice(1), ...rest])) return !(isName(text) && text.includes("["));
  // A loose object takes any key, but one that is followed by its field is not meant for the loose part.
  const [next, afterDot] = [rest[0], elements[1]];
  if (next && afterDot && fieldNamed(value, next) && !fieldNamed(value, afterDot) && isName(text))
    return true;
  // The shape allows both readings. An address, a path or a pattern is one key, and a name is split.
  return /^\d+(?:\.\d+){3}$/.test(text) || (!isName(text) && /^\.|[/*:@]/.test(text));
}

/** Whether a key is in one of Spring's own forms, such as `com.acme`, `[a.b]` and `hosts[0]`. */
function isName(key: string): boolean {
  const spell = ({ text, indexed }: NameElement): string =>
    indexed ? `[${text}]` : /^[\w\u0080-\uffff-]+$/.test(text) ? text : "";
  const spelled = elementsOf(key).map(spell).reduce(joinName, "");
  return spelled === key || spelled === key.replaceAll(".[", "[") || /\[\d+\]$/.test(key);
}

/** Whether a shape has a place for a value at some elements below it. */
function fits(shape: Shape, [first, ...rest]: readonly NameElement[]): boolean {
  return layersOf(shape).some((layer) => {
    if (layer.kind === "any") return true;
    if (!first) return layer.kind === "scalar" || layer.kind === "list";
    if (layer.kind === "list") return /^\d+$/.test(first.text);
    const field = fieldNamed(layer, first);
    return field
      ? fits(field.shape, rest.slice(field.elements.length - 1))
      : layer.kind === "map" || (layer.kind === "object" && layer.rest !== undefined);
  });
}
