import {
  PlaceholderResolver,
  type Property,
  type PropertySource,
  type Resolution,
  type SourceNode,
  type ValueNode,
} from "@propbind/sources";
import { isVariable, rememberedFor } from "@propbind/sources/internal";
import { looseNode, without, withText } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import type { Reader } from "../session/reader.ts";
import type { Shape } from "../shape/shape.ts";
import { isOpen, mentionsLink } from "./forms.ts";

/** Kubernetes sets `REDIS_PORT=tcp://10.0.0.5:6379` in every pod, for a service named redis. */
export function isServiceLink({ value, origin }: Property): boolean {
  return (
    mentionsLink(value) &&
    /_PORT(?:_\d+_[A-Z]+)?$/.test(origin.resource) &&
    /^(?:tcp|udp|sctp):\/\/\S+:\d+$/.test(value)
  );
}

/** All variables that Kubernetes has set for service links: `REDIS_SERVICE_HOST` and `REDIS_PORT_6379_TCP_ADDR` too. */
export const linkVariablesOf = rememberedFor((source: PropertySource): ReadonlySet<Property> => {
  const all = isVariable({ source }) ? [...source.properties()] : [];
  const services = new Set(all.filter(isServiceLink).map(serviceOf));
  // The pod's own `REDIS_PORT=6379` replaces that one variable of the link.
  const isOwnPort = (one: Property): boolean =>
    one.origin.resource === `${serviceOf(one)}_PORT` && !isServiceLink(one);
  const isLink = (one: Property): unknown =>
    serviceOf(one) && services.has(serviceOf(one)) && !isOwnPort(one);
  return new Set(services.size > 0 ? all.filter(isLink) : []);
});

const LINK_NAME =
  /^(.+?)_(?:PORT(?:_\d+_(?:TCP|UDP|SCTP)(?:_PROTO|_PORT|_ADDR)?)?|SERVICE_(?:HOST|PORT(?:_\w+)?))$/;
const serviceOf = ({ origin }: Property): string | undefined => LINK_NAME.exec(origin.resource)?.[1];

/** A text or a URL that is asked for by a link's exact name may well be meant to be the link. */
const takesLink = (shape: Shape): boolean =>
  shape.kind === "scalar" && (shape.converter.type === "string" || shape.converter.type === "url");

/**
 * A place's nodes without the service links. A field skips only the value `tcp://...`, since one named `serviceHost`
 * asks for `REDIS_SERVICE_HOST`. A shape that takes any key skips all of the service's variables.
 */
export function withoutServiceLinks(place: Place, shape: Shape): SourceNode[] {
  // A URL may well be meant to be the link, if nothing else would set it.
  const isUrl = shape.kind === "scalar" && shape.converter.type === "url";
  const hasDefault = place.isWithin((one) => one.default !== undefined);
  const hasOtherValue = place.nodes.some(({ property }) => property && !isServiceLink(property));
  if (isUrl && !hasDefault && !hasOtherValue) return [...place.nodes];
  const kept: SourceNode[] = [];
  for (const node of place.nodes) {
    const { source, property: own } = node;
    const isOwnLink =
      isVariable(node) && own !== undefined && isServiceLink(own) && !(own.aliasOf && takesLink(shape));
    const links = isOpen(shape) && node.children.length > 0 ? linkVariablesOf(source) : undefined;
    const skipped: Property[] = [];
    const skips = (one: Property): boolean =>
      (one === own ? isOwnLink : links?.has(one) === true) && skipped.push(one) > 0;
    const rest = isOwnLink || links?.size ? without(node, skips) : [node];
    const first = skipped.find(isServiceLink) ?? skipped[0];
    const isOverridden = first && !isOpen(shape) && kept.some(({ property }) => property);
    if (first && !isOverridden)
      place.session.notes.push({ kind: "service-link", place, node: looseNode(source, first) });
    kept.push(...rest);
  }
  return kept;
}

const resolverWithoutLinks = rememberedFor(
  (reader: Reader) => new PlaceholderResolver(reader.placeholderSources, isServiceLink),
);

/** If the placeholders that gave `text` draw on a service link, what they give as if no link were set. */
export function withoutDrawnLink(place: Place, node: ValueNode, text: string): Resolution | undefined {
  const { reader } = place;
  const link = [...reader.chainOf(node.property)].find(isServiceLink);
  if (!link) return undefined;
  const retried = resolverWithoutLinks(reader).resolve(node.property);
  if (link.value === text && takesLink(place.shape) && (retried.failure || retried.text.includes("://")))
    return undefined;
  place.session.notes.push({ kind: "service-link", place, node: looseNode(node.source, link) });
  if (!retried.failure) place.take(withText(node, retried.text));
  return retried;
}
