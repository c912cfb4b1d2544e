import { posix } from "node:path";
import { LIMITS, type Origin } from "@propbind/problems";
import type { Tree } from "@propbind/yaml-loader/internal";
import { Container, type Mount, UNSEEN, type Value } from "../input/container.ts";
import { at, itemsAt, textAt, tooLong } from "../input/documents.ts";
import { lacksQuotes } from "../input/plain-scalar.ts";
import { type FindStore, isOptional, valueOfKey } from "./stores.ts";

/** What the kubelet gives one container of a pod. */
export function readPod(tree: Tree, pod: Tree | undefined, find: FindStore): Container {
  const container = new Container(tree.origin, "kubernetes");
  for (const source of itemsAt(tree, "envFrom")) addAll(container, source, find);
  for (const entry of itemsAt(tree, "env")) {
    const from = at(entry, "valueFrom");
    const value = from ? drawnValue(container, from, find) : writtenValue(container, entry);
    if (value) container.variables.set(textAt(entry, "name") ?? "", value);
  }
  const message = "is a number or a boolean, which Kubernetes refuses for a variable: put it in quotes";
  for (const [name, { lacksQuotes, origin }] of container.variables)
    if (lacksQuotes) container.warnings.push({ code: "manifest", name, message, origin });
  for (const word of [...itemsAt(tree, "command"), ...itemsAt(tree, "args")])
    container.words.push(expanded(container, textAt(word) ?? "", word.origin));
  container.workingDir = textAt(tree, "workingDir");
  const volumes = new Map(itemsAt(pod, "volumes").map((volume) => [textAt(volume, "name"), volume]));
  for (const mount of itemsAt(tree, "volumeMounts"))
    container.mounts.push(...mountsOf(container, mount, volumes.get(textAt(mount, "name")), find));
  return container;
}

function addAll(container: Container, source: Tree, find: FindStore): void {
  const prefix = textAt(source, "prefix") ?? "";
  const secret = at(source, "secretRef");
  const name = textAt(secret ?? at(source, "configMapRef"), "name");
  const { title, values } = find(secret ? "Secret" : "ConfigMap", name);
  if (!values) container.unseen.push({ prefix, from: title });
  for (const [key, value] of values ?? []) container.variables.set(prefix + key, value);
}

function drawnValue(container: Container, from: Tree, find: FindStore): Value | undefined {
  const secret = at(from, "secretKeyRef");
  const reference = secret ?? at(from, "configMapKeyRef");
  if (!reference) return { text: UNSEEN, origin: from.origin };
  const store = find(secret ? "Secret" : "ConfigMap", textAt(reference, "name"));
  return valueOfKey(store, reference, isOptional(reference), container);
}

function writtenValue(container: Container, entry: Tree): Value {
  const node = at(entry, "value");
  return {
    ...expanded(container, textAt(node) ?? "", (node ?? entry).origin),
    lacksQuotes: lacksQuotes(node),
  };
}

/** `$(NAME)` takes a variable that is defined by now, and else stays as it is. `$$` is a dollar. */
function expanded({ variables, unseen }: Container, written: string, origin: Origin): Value {
  let isSecret = false;
  let size = written.length;
  const text = written.replace(/\$\$|\$\(([^)]{1,300})\)/g, (reference, name?: string) => {
    if (name === undefined) return "$";
    const value = variables.get(name);
    isSecret ||= value?.isSecret === true;
    size += value?.text.length ?? 0;
    if (size > LIMITS.expandedValue) throw tooLong(origin);
    const mayBeSet =
      /_SERVICE_(?:HOST|PORT)/.test(name) || unseen.some(({ prefix }) => name.startsWith(prefix));
    return value?.text ?? (mayBeSet ? UNSEEN : reference);
  });
  return { text, origin, isSecret };
}

function mountsOf(container: Container, mount: Tree, volume: Tree | undefined, find: FindStore): Mount[] {
  const path = posix.resolve("/", textAt(mount, "mountPath") ?? "");
  const sources = at(volume, "projected") ? itemsAt(volume, "projected", "sources") : [volume];
  const files = new Map<string, Value>();
  const title = `the volume ${textAt(mount, "name")}`;
  let from = sources.length === 0 ? title : undefined;
  let isEmptyAllowed = false;
  for (const source of sources) {
    const reference = at(source, "secret") ?? at(source, "configMap");
    const name = textAt(reference, "secretName") ?? textAt(reference, "name");
    const store = reference && find(at(source, "secret") ? "Secret" : "ConfigMap", name);
    const items = itemsAt(reference, "items");
    isEmptyAllowed ||= isOptional(reference);
    if (!store?.values) from = store?.title ?? title;
    else if (items.length === 0) for (const [key, value] of store.values) files.set(key, value);
    else
      for (const item of items) {
        const value = valueOfKey(store, item, isOptional(reference), container);
        if (value) files.set(posix.normalize(textAt(item, "path") ?? ""), value);
      }
  }
  const part =
    textAt(mount, "subPath") ?? expanded(container, textAt(mount, "subPathExpr") ?? "", mount.origin).text;
  const mounts = [...files].flatMap(([name, content]): Mount[] => {
    const below = posix.relative(posix.resolve("/", part), posix.resolve("/", name));
    if (below.startsWith("../") || below === "..") return [];
    const file = posix.join(path, below);
    if (content.text === UNSEEN) return [{ path: file, kind: "unseen", from: "an encrypted Secret" }];
    return [{ path: file, kind: "file", ...content }];
  });
  if (part && mounts.length === 0 && !from && !isEmptyAllowed)
    container.addProblem(`${title} has no key ${part}`, mount.origin);
  if (mounts.some((one) => one.path === path)) return mounts;
  return [from ? { path, kind: "unseen", from } : { path, kind: "folder" }, ...mounts];
}
