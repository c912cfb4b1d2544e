import { Deployment, readContainer } from "@propbind/manifests/internal";
import { UsageError } from "@propbind/problems/internal";
import type { Call } from "./command.ts";

/** A call with the container that its flags name, if they name one, in place of this machine. */
export async function withDeployment(call: Call): Promise<Call> {
  const { flags, options, cwd, terminal } = call;
  const { manifest, service, env = [] } = flags;
  if (!manifest && (service || env.length > 0)) throw new UsageError("--service and --env need --manifest");
  if (!manifest) return call;
  if (flags["all-profiles"])
    throw new UsageError("give --manifest or --all-profiles, not both: the manifest chooses the profile");
  if (env.some((pair) => !/^[^=]+=/.test(pair))) throw new UsageError("--env takes NAME=value");
  const input = manifest.includes("-") ? await terminal.input() : new Uint8Array();
  const container = readContainer({
    manifests: manifest.map((path) => (path === "-" ? input : path)),
    service,
    imageVariables: Object.fromEntries(env.map((pair) => pair.split(/=(.*)/s))),
    shell: terminal.env,
    cwd,
    root: options.cwd,
  });
  const deployment = new Deployment(container, options.cwd);
  return { ...call, options: deployment.options(options), deployment };
}
