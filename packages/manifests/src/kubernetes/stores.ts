import { rememberedFor } from "@propbind/sources/internal";
import type { Tree } from "@propbind/yaml-loader/internal";
import { type Container, UNSEEN, type Value } from "../input/container.ts";
import { at, checkRendered, entriesAt, indentOf, type Part, refusedAt, textAt } from "../input/documents.ts";
import { lacksQuotes } from "../input/plain-scalar.ts";

export interface Resource extends Part {
  readonly kind: string;
  readonly name: string;
  readonly namespace: string | undefined;
}

/** A ConfigMap or a Secret that a pod refers to. */
export interface Store {
  /** Such as `the Secret keys`. */
  readonly title: string;
  /** Undefined if the input lacks it. */
  readonly values: ReadonlyMap<string, Value> | undefined;
}

export type FindStore = (kind: "ConfigMap" | "Secret", name: string | undefined) => Store;

/** Finds the stores of a namespace. A resource that states none is in whichever it is applied to. */
export function storeFinder(all: readonly Resource[], namespace: string | undefined): FindStore {
  const stores = new Map<string, Resource>();
  for (const one of all) {
    const key = `${one.kind} ${one.name}`;
    const isInReach = !one.namespace || !namespace || one.namespace === namespace;
    if (isInReach && (one.namespace === namespace || !stores.has(key))) stores.set(key, one);
  }
  return (kind, name) => {
    const resource = stores.get(`${kind} ${name}`);
    return { title: `the ${kind} ${name}`, values: resource && valuesOf(resource) };
  };
}

/** Remembered, since a pod may refer to one store for each of its keys. */
const valuesOf = rememberedFor((store: Resource): Store["values"] => {
  const isSecret = store.kind === "Secret";
  const [encoded, plain] = isSecret ? ["data", "stringData"] : ["binaryData", "data"];
  const values = new Map<string, Value>();
  for (const section of [encoded, plain])
    for (const [key, node] of entriesAt(store.tree, section)) {
      const { origin } = node;
      // What sops has encrypted is decrypted on its way into the cluster.
      if (at(store.tree, "sops")) values.set(key, { text: UNSEEN, origin });
      else if (section === encoded) values.set(key, { text: decoded(node), origin, isSecret });
      else {
        const written = { indent: indentOf(origin, store), lacksQuotes: lacksQuotes(node) };
        values.set(key, { text: textAt(node) ?? "", origin, isSecret, ...written });
      }
    }
  return values;
});

function decoded(node: Tree): string {
  const text = (textAt(node) ?? "").replace(/[\r\n]/g, "");
  checkRendered(text, node.origin);
  if (text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text))
    return Buffer.from(text, "base64").toString();
  throw refusedAt(node.origin, "cannot be read: it is not base64", "Encode it, or move it to stringData.");
}

/** The value of a key that a pod asks for. One that the store lacks is a problem, unless the reference is optional. */
export function valueOfKey(
  { title, values }: Store,
  asking: Tree,
  isOptional: boolean,
  container: Container,
): Value | undefined {
  const key = textAt(asking, "key") ?? "";
  const value = values ? values.get(key) : { text: UNSEEN, origin: asking.origin };
  if (!value && !isOptional) container.addProblem(`${title} has no key ${key}`, asking.origin);
  return value;
}

export const isOptional = (reference: Tree | undefined): boolean => textAt(reference, "optional") === "true";
