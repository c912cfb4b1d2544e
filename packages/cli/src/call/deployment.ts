import { Deployment, readContainer } from "@propbind/manifests/internal";
import { UsageError } from "@propbind/problems/internal";
import type { Terminal } from "../terminal/terminal.ts";
import type { Flags } from "./flags.ts";

/** The container that the flags name, if they name one. `project` is the application's folder. */
export async function deploymentOf(
  flags: Flags,
  cwd: string,
  project: string,
  terminal: Terminal,
): Promise<Deployment | undefined> {
  const { manifest, service, env = [] } = flags;
  if (!manifest && (service || env.length > 0)) throw new UsageError("--service and --env need --manifest");
  if (!manifest) return undefined;
  if (flags["all-profiles"])
    throw new UsageError("give --manifest or --all-profiles, not both: the manifest chooses the profile");
  if (env.some((pair) => !/^[^=]+=/.test(pair))) throw new UsageError("--env takes NAME=value");
  const input = manifest.includes("-") ? await terminal.input?.() : undefined;
  const container = readContainer({
    manifests: manifest.map((path) => (path === "-" ? (input ?? new Uint8Array()) : path)),
    service,
    imageVariables: Object.fromEntries(env.map((pair) => pair.split(/=(.*)/s))),
    shell: terminal.env,
    cwd,
    root: project,
  });
  return new Deployment(container, project);
}
