import type { Tree } from "@propbind/yaml-loader/internal";
import type { Choice, Container } from "../input/container.ts";
import { at, HELM_ACTION, itemsAt, type ManifestDocument, textAt, unrendered } from "../input/documents.ts";
import { readPod } from "./pod.ts";
import { type Resource, storeFinder } from "./stores.ts";

/** Where each kind of workload has its pod. */
const POD = ["spec", "template", "spec"];
const PODS = new Map([
  ...["Deployment", "StatefulSet", "DaemonSet", "ReplicaSet", "Job"].map((kind) => [kind, POD] as const),
  ["CronJob", ["spec", "jobTemplate", ...POD]],
  ["Pod", ["spec"]],
]);

/** The containers of the workloads among some documents. */
export function kubernetesChoices(documents: readonly ManifestDocument[]): Choice[] {
  const resources = documents.flatMap((document) => resourcesIn(document.root, document));
  // As with kubectl apply, a resource that is given again replaces the earlier one.
  const distinct = new Map(resources.map((one) => [`${one.kind}/${one.namespace}/${one.name}`, one]));
  const all = [...distinct.values()];
  return all.flatMap((workload) => {
    const { root, kind, namespace, name } = workload;
    const isKnative = kind === "Service" && textAt(root, "apiVersion")?.startsWith("serving.knative.dev/");
    const path = isKnative ? POD : PODS.get(kind);
    const pod = path && at(root, ...path);
    return ["containers", "initContainers"].flatMap((key) =>
      itemsAt(pod, key).map((tree): Choice => {
        const own = `${name}/${textAt(tree, "name") ?? "user-container"}`;
        const isInit = key === "initContainers";
        const qualified = [own, ...(isInit ? [] : [name])].flatMap((one) => [
          one,
          `${kind}/${one}`,
          `${namespace ?? "default"}/${one}`,
        ]);
        function read(): Container {
          if (HELM_ACTION.test(name)) throw unrendered(root.origin);
          const container = readPod(tree, pod, storeFinder(all, namespace));
          const port = textAt(itemsAt(tree, "ports")[0], "containerPort") ?? "8080";
          if (isKnative) container.variables.set("PORT", { text: port, origin: tree.origin });
          return container;
        }
        return { names: qualified, isInit, read };
      }),
    );
  });
}

/** `listed` is the kind of the items of a list such as a DeploymentList, which do not state their own. */
function resourcesIn(root: Tree, document: ManifestDocument, listed?: string): Resource[] {
  const stated = at(root, "kind");
  const kind = stated?.kind === "scalar" ? stated.text : listed;
  if (!kind) return [];
  if (kind.endsWith("List") && listed === undefined)
    return itemsAt(root, "items").flatMap((item) =>
      resourcesIn(item, document, kind.slice(0, -"List".length)),
    );
  const name = textAt(root, "metadata", "name") ?? textAt(root, "metadata", "generateName") ?? "";
  return [{ root, document, kind, name, namespace: textAt(root, "metadata", "namespace") }];
}
