import { findNodes, type SourceNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { isIndex, isShared, isWrittenList } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import { fieldsOf, layersOf } from "../shape/parts.ts";
import { concrete, type Shape } from "../shape/shape.ts";

/** Whether a shape takes keys or items that it does not name. */
export const isOpen = (shape: Shape): boolean =>
  shape.kind === "map" ||
  shape.kind === "list" ||
  shape.kind === "any" ||
  (shape.kind === "object" && shape.rest !== undefined);

/** Whether a value of a shape can turn out to be an object or a map. */
export const mayHaveKeys = (shape: Shape): boolean =>
  layersOf(shape).some(({ kind }) => kind === "object" || kind === "map" || kind === "any");

/** Whether a node has the form that a shape takes: text, items or keys. */
export function canRead(outer: Shape, node: SourceNode): boolean {
  const shape = concrete(outer);
  const { property, children } = node;
  const form = property ? (property.empty ?? "text") : children.every(isIndex) ? "list" : "map";
  const isText = form === "text" || form === "null";
  if (shape.kind === "any" || (shape.preprocess && isText)) return true;
  if (shape.kind === "union") return shape.options.some((option) => canRead(option, node));
  if (shape.kind === "scalar") return isText;
  if (shape.kind === "list") return form !== "map" || (isVariable(node) && children.some(isIndex));
  if (property || children.length === 0 || isWrittenList(node)) return form === "map";
  if (shape.kind !== "object" || shape.rest || (form === "map" && !isVariable(node))) return true;
  return fieldsOf(shape).some(({ elements }) => findNodes([node], elements).length > 0);
}

/** The highest node that is meant for a place. `PROXY_PORT` leads through `proxy` without setting it, unless that has a `port`. */
export const highestFor = ({ nodes }: Pick<Place, "nodes">, shape: Shape): SourceNode | undefined =>
  nodes.find((node) => node.property || !isShared(node) || canRead(shape, node));

/** Whether a `NAME_FILE` variable may set a place: it is a secret or a list of them, and files can be read. */
export const takesFile = ({ reader }: Place, shape: Shape): boolean | undefined =>
  reader.readSecretFile !== undefined &&
  (shape.sensitive || (shape.kind === "list" && shape.item?.sensitive));

/** Whether a text has the scheme of a Kubernetes service link, such as `tcp://10.0.0.5:6379`. */
export const mentionsLink = (text: string): boolean =>
  text.includes("tcp://") || text.includes("udp://") || text.includes("sctp://");
