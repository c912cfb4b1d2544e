import { ShortLivedSource } from "../lookup/index-source.ts";
import { remembered } from "../lookup/remembered.ts";
import type { Property } from "../property.ts";
import { OF_VARIABLES, type PropertySource, type SourceTraits } from "../property-source.ts";

type NodeHeaders = Readonly<Record<string, string | number | readonly string[] | undefined>>;

const TRAITS: SourceTraits = { ...OF_VARIABLES, isUntrusted: true };

const keyOf = /* @__PURE__ */ remembered((name) => name.replaceAll("-", "_"));

/**
 * A source over HTTP headers, where `-` separates words. Values are never expanded.
 * @example new Binder([headerSource(request.headers)]).bind("openapi.validate", target)
 */
export function headerSource(headers: Iterable<readonly [string, string]> | NodeHeaders): PropertySource {
  const properties: Property[] = [];
  const add = (name: string, value: NodeHeaders[string]): void => {
    if (value === undefined) return;
    const text = Array.isArray(value) ? value.join(", ") : String(value);
    properties.push({ key: keyOf(name), value: text, origin: { resource: name }, literal: true });
  };
  if (Symbol.iterator in headers) for (const [name, value] of headers) add(name, value);
  else for (const name of Object.keys(headers)) add(name, headers[name]);
  return new ShortLivedSource("headers", () => properties, TRAITS);
}
