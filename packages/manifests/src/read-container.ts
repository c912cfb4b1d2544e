import { resolve } from "node:path";
import { UsageError } from "@propbind/problems/internal";
import { composeChoices, type Host } from "./compose/services.ts";
import type { Choice, Container } from "./input/container.ts";
import { at, checkRendered, documentsIn, fileAt, refusedAt } from "./input/documents.ts";
import { kubernetesChoices } from "./kubernetes/workloads.ts";

/** Which container to read, and from what. */
export interface ManifestInput extends Host {
  /** Paths from `cwd`, or the content of the standard input. */
  readonly manifests: readonly (string | Uint8Array)[];
  /** `name` or `name/container`. It is needed only if there are several. */
  readonly service?: string | undefined;
  /** The variables that the image itself sets. */
  readonly imageVariables: Readonly<Record<string, string>>;
  readonly cwd: string;
}

const MOST_LISTED = 50;

/** Reads what one container of some Kubernetes or Compose files would get. It throws a UsageError if it cannot tell. */
export function readContainer(input: ManifestInput): Container {
  const { manifests, service, imageVariables, cwd, root } = input;
  const documents = manifests.flatMap((manifest) => {
    if (typeof manifest !== "string") return documentsIn({ bytes: manifest, resource: "stdin", folder: cwd });
    const file = fileAt(resolve(cwd, manifest), root);
    if (file.bytes) return documentsIn(file);
    const hint = "Name each file, or pipe the output of helm or kustomize to --manifest -.";
    throw new UsageError(`there is no file ${manifest}`, hint);
  });
  const choices = [...kubernetesChoices(documents), ...composeChoices(documents, input)];
  const include = documents.map(({ tree }) => at(tree, "include")).find(Boolean);
  if (include && !choices.some(({ names }) => names.includes(service ?? ""))) {
    const hint =
      "Choose a service of this file with --service, or pipe docker compose config to --manifest -.";
    throw refusedAt(include.origin, "includes further Compose files, which are not followed", hint);
  }
  const { names, read } = choose(choices, service);
  const container = read();
  container.name = service ?? names[0];
  const { variables, words } = container;
  for (const { text, origin } of [...variables.values(), ...words]) checkRendered(text, origin);
  // `env`, cross-env and a shell set variables from the command. Which program gets them is not followed.
  for (const { text } of words.filter(({ isSecret }) => !isSecret))
    for (const prefix of text.match(/(?<!\S)[A-Z][A-Z\d_]*(?==)/g) ?? [])
      container.unseen.push({ prefix, from: `${prefix} in the command` });
  for (const [name, text] of Object.entries(imageVariables))
    if (!variables.has(name)) variables.set(name, { text, origin: { resource: `--env ${name}` } });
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
