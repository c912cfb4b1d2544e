import { linesOf, NAMESPACES, nodesOf } from "@propbind/environment/internal";
import { maskCredentials, type Problem } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import {
  CONTROL_KEYS,
  type Loader,
  mapSource,
  type Property,
  type PropertySource,
  propertySource,
  type SourceNode,
} from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import type { RemoteDocument } from "../stores/remote.ts";

/** The sources in one of a store's documents, highest first. */
export function documentSources(
  document: RemoteDocument,
  loaders: ReadonlyMap<string, Loader>,
  onWarning: Warn,
): PropertySource[] {
  for (const warning of document.warnings ?? []) onWarning(warning);
  const name = maskCredentials(String(document.name));
  const sourceOf = (properties: readonly Property[], title: string): PropertySource => {
    const marked = document.sensitive
      ? properties.map((property) => ({ ...property, sensitive: true, literal: true }))
      : properties;
    return propertySource(title, marked);
  };
  if ("properties" in document) return [sourceOf(document.properties, name)];
  if ("values" in document) return [sourceOf([...mapSource(document.values, { name }).properties()], name)];

  const { content, format = /\.(\w+)$/.exec(document.name)?.[1] } = document;
  const loader = loaders.get(format?.toLowerCase() ?? "");
  if (!loader || content === undefined) {
    const message = `needs values, or content and a name that ends in one of: ${[...loaders.keys()].join(", ")}`;
    throw configError("unreadable", message, { origin: { resource: name } });
  }
  const line = linesOf(content, name);
  return loader
    .load(content, name, onWarning)
    .map((properties, i, all) => ({
      ...sourceOf(properties, all.length > 1 ? `${name} (document ${i + 1})` : name),
      line,
    }))
    .reverse();
}

/** Warnings for the keys that would steer the search in a file. In a store, they do nothing. */
export function steeringWarnings(source: PropertySource): Problem[] {
  const first = (node: SourceNode | undefined): Property | undefined =>
    node && (node.property ?? first(node.children[0]));
  return NAMESPACES.flatMap((namespace) =>
    CONTROL_KEYS.filter(({ choosesSources }) => choosesSources).flatMap((key): Problem[] => {
      const name = `${namespace}.${key.name}`;
      const origin = first(nodesOf(source, name)[0])?.origin;
      const message = "is ignored: a store cannot choose imports, files or profiles";
      return origin ? [{ code: "ignored-property", name, message, origin }] : [];
    }),
  );
}
