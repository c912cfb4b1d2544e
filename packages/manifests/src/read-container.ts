import { dirname, relative, resolve, sep } from "node:path";
import { UsageError } from "@propbind/problems/internal";
import { composeChoices } from "./compose/services.ts";
import type { Choice, Container } from "./input/container.ts";
import { bytesAt, documentsIn, HELM_ACTION, unrendered } from "./input/documents.ts";
import { kubernetesChoices } from "./kubernetes/workloads.ts";

/** Which container to read, and from what. */
export interface ManifestInput {
  /** Paths from `cwd`, or the content of the standard input. */
  readonly manifests: readonly (string | Uint8Array)[];
  /** `name` or `name/container`. It is needed only if there are several. */
  readonly service?: string | undefined;
  /** The variables that the image itself sets. */
  readonly imageVariables: Readonly<Record<string, string>>;
  /** The variables that Compose interpolates. */
  readonly shell: Readonly<Record<string, string | undefined>>;
  readonly cwd: string;
  /** The folder that the paths in reports start from. */
  readonly root: string;
}

const MOST_LISTED = 50;

/** Reads what one container of some Kubernetes or Compose files would get. It throws a UsageError if it cannot tell. */
export function readContainer(input: ManifestInput): Container {
  const { manifests, service, imageVariables, shell, cwd, root } = input;
  const resourceOf = (path: string): string => relative(root, path).replaceAll(sep, "/");
  const documents = manifests.flatMap((manifest) => {
    if (typeof manifest !== "string") return documentsIn(manifest, "stdin", cwd);
    const path = resolve(cwd, manifest);
    const bytes = bytesAt(path, resourceOf(path));
    if (bytes) return documentsIn(bytes, resourceOf(path), dirname(path));
    const hint = "Name each file, or pipe the output of helm or kustomize to --manifest -.";
    throw new UsageError(`there is no file ${manifest}`, hint);
  });
  const choices = [...kubernetesChoices(documents), ...composeChoices(documents, { shell, resourceOf })];
  const container = choose(choices, service).read();
  const template = [...container.variables.values(), ...container.words].find(({ text }) =>
    HELM_ACTION.test(text),
  );
  if (template) throw unrendered(template.origin);
  for (const [name, text] of Object.entries(imageVariables))
    if (!container.variables.has(name))
      container.variables.set(name, { text, origin: { resource: `--env ${name}` } });
  return container;
}

function choose(all: readonly Choice[], service: string | undefined): Choice {
  if (all.length === 0)
    throw new UsageError(
      "there is no workload in the manifests",
      "One must have a Deployment, StatefulSet, DaemonSet, Job, CronJob, Pod or Knative Service, or the services of Compose.",
    );
  const fitting = all.filter(({ names, isInit }) =>
    service === undefined ? !isInit : names.includes(service),
  );
  if (fitting.length === 1) return fitting[0] as Choice;
  const listed = (fitting.length > 0 ? fitting : all).slice(0, MOST_LISTED + 1);
  // Workloads of one name are told apart by their kind, or else by their namespace.
  const nameOf = (choice: Choice): string | undefined =>
    choice.names.find((name) => listed.every((other) => other === choice || !other.names.includes(name)));
  const names = listed.map((choice, i) => (i < MOST_LISTED ? (nameOf(choice) ?? choice.names[0]) : "..."));
  throw new UsageError(
    fitting.length > 0
      ? "the manifests have several containers"
      : `the manifests have no container ${service ?? "but init containers"}`,
    `Choose one with --service: ${names.join(", ")}`,
  );
}
