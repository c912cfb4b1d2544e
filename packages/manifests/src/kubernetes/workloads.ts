import type { Choice, Container } from "../input/container.ts";
import { at, checkRendered, itemsAt, type Part, textAt } from "../input/documents.ts";
import { readPod } from "./pod.ts";
import { type Resource, storeFinder } from "./stores.ts";

/** Where workloads other than a Pod have their pod. The first path that a resource has counts. */
const POD_PATHS = [
  ["spec", "jobTemplate", "spec", "template", "spec"], // A CronJob
  ["spec", "jobTargetRef", "template", "spec"], // KEDA's ScaledJob
  ["spec", "template", "spec", "template", "spec"], // Cloud Run's Job
  ["spec", "template", "spec"], // Most kinds, such as a Deployment and Argo's Rollout
];

/** The containers of the workloads among some documents. */
export function kubernetesChoices(documents: readonly Part[]): Choice[] {
  const resources = documents.flatMap((document) => resourcesIn(document));
  // As with kubectl apply, a resource that is given again replaces the earlier one.
  const distinct = new Map(resources.map((one) => [`${one.kind}/${one.namespace}/${one.name}`, one]));
  const all = [...distinct.values()];
  return all.flatMap(({ tree: workload, kind, namespace, name }) => {
    const isKnative =
      kind === "Service" && textAt(workload, "apiVersion")?.startsWith("serving.knative.dev/");
    const pod = (kind === "Pod" ? [["spec"]] : POD_PATHS).map((path) => at(workload, ...path)).find(Boolean);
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
          checkRendered(name, workload.origin);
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
function resourcesIn(part: Part, listed?: string): Resource[] {
  const { tree } = part;
  const stated = at(tree, "kind");
  const kind = stated?.kind === "scalar" ? stated.text : listed;
  if (!kind) return [];
  if (kind.endsWith("List") && listed === undefined)
    return itemsAt(tree, "items").flatMap((item) =>
      resourcesIn({ ...part, tree: item }, kind.slice(0, -"List".length)),
    );
  const name = textAt(tree, "metadata", "name") ?? textAt(tree, "metadata", "generateName") ?? "";
  return [{ ...part, kind, name, namespace: textAt(tree, "metadata", "namespace") }];
}
