import { renderOrigin } from "@propbind/problems";
import type { Tree } from "@propbind/yaml-loader/internal";
import { type Container, ManifestError, manifestProblem, UNSEEN, type Value } from "../input/container.ts";
import {
  at,
  entriesAt,
  HELM_ACTION,
  indentOf,
  type ManifestDocument,
  textAt,
  unrendered,
} from "../input/documents.ts";

export interface Resource {
  readonly root: Tree;
  readonly document: ManifestDocument;
  readonly kind: string;
  readonly name: string;
  readonly namespace: string | undefined;
}

/** A ConfigMap or a Secret that a pod refers to. */
export interface Store {
  /** Such as `the Secret keys`. */
  readonly title: string;
  /** Undefined if the input lacks it. */
  readonly values: ReadonlyMap<string, Value & { readonly indent?: number | undefined }> | undefined;
}

export type StoreKind = "ConfigMap" | "Secret";
export type FindStore = (kind: StoreKind, name: string | undefined) => Store;

/** Finds the stores of a namespace. A resource that states none is in whichever it is applied to. */
export function storeFinder(all: readonly Resource[], namespace: string | undefined): FindStore {
  const stores = new Map<string, Resource>();
  for (const one of all.filter(
    (resource) => !resource.namespace || !namespace || resource.namespace === namespace,
  ))
    if (one.namespace === namespace || !stores.has(`${one.kind} ${one.name}`))
      stores.set(`${one.kind} ${one.name}`, one);
  const known = new Map<string, Store>();
  return (kind, name) => {
    const key = `${kind} ${name}`;
    const resource = stores.get(key);
    const store = known.get(key) ?? { title: `the ${key}`, values: resource && valuesOf(resource) };
    known.set(key, store);
    return store;
  };
}

function valuesOf({ root, kind, document }: Resource): Store["values"] {
  const isSecret = kind === "Secret";
  const plain = entriesAt(root, isSecret ? "stringData" : "data").map(([key, node]) => {
    const { origin } = node;
    return [key, { text: textAt(node) ?? "", origin, isSecret, indent: indentOf(origin, document) }] as const;
  });
  // What sops has encrypted is decrypted on its way into the cluster.
  const isEncrypted = at(root, "sops") !== undefined;
  const encoded = entriesAt(root, isSecret ? "data" : "binaryData").map(
    ([key, node]) =>
      [key, { text: isEncrypted ? "" : decoded(node), origin: node.origin, isSecret }] as const,
  );
  return new Map(
    [...encoded, ...plain].map(([key, value]) => [
      key,
      isEncrypted ? { text: UNSEEN, origin: value.origin } : value,
    ]),
  );
}

function decoded(node: Tree): string {
  const text = (textAt(node) ?? "").replace(/[\r\n]/g, "");
  if (HELM_ACTION.test(text)) throw unrendered(node.origin);
  if (text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text))
    return Buffer.from(text, "base64").toString();
  throw new ManifestError(
    `${renderOrigin(node.origin)} cannot be read: it is not base64`,
    "Encode it, or move it to stringData.",
  );
}

/** The value of a key that a pod asks for. One that the store lacks is a problem, unless the reference is optional. */
export function valueOfKey(
  { title, values }: Store,
  asking: Tree,
  isOptional: boolean,
  { problems }: Container,
): Value | undefined {
  const key = textAt(asking, "key") ?? "";
  const value = values ? values.get(key) : { text: UNSEEN, origin: asking.origin };
  if (!value && !isOptional) problems.push(manifestProblem("", `${title} has no key ${key}`, asking.origin));
  return value;
}

export const isOptional = (reference: Tree | undefined): boolean => textAt(reference, "optional") === "true";
