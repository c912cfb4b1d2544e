import { httpRequest } from "../http/http-request.ts";
import { pause } from "../pause.ts";
import type { Documents, Remote, StoreContext } from "../remote.ts";
import { isUnavailable, StoreFailure, unavailable } from "../store-failure.ts";
import { readConfigServerReply } from "./config-server-reply.ts";
import { configServerTarget, type Server } from "./config-server-target.ts";

/** An import from a Spring Cloud Config Server, unless there is none to ask. */
export function configServerRemote(context: StoreContext): Remote | undefined {
  const target = configServerTarget(context);
  if (!target) return undefined;
  const { servers, paths, asked, settings, pollInterval, failFast } = target;
  const { profiles } = context;
  let last: { text: string; documents: Documents } | undefined;

  async function readFrom({ base, headers }: Server, signal: AbortSignal): Promise<Documents> {
    for (const path of paths) {
      const { tls, timeout } = settings;
      const { status, text } = await httpRequest({ url: base + path, headers, tls, timeout, signal });
      if (status === 404) continue;
      if (status !== 200) throw failureOf(status);
      if (last?.text !== text)
        last = { text, documents: readConfigServerReply(text, asked, profiles.at(-1)) };
      return last.documents;
    }
    return undefined;
  }

  async function read(signal: AbortSignal): Promise<Documents> {
    const failures: unknown[] = [];
    for (const server of servers) {
      const documents = await readFrom(server, signal).catch((failure) => void failures.push(failure));
      if (documents) return documents;
    }
    if (failures.length > 0) throw failures.find((failure) => !isUnavailable(failure)) ?? failures[0];
    // The server also answers 404 when it cannot reach its repository, which must not wipe what it gave before.
    if (last) throw unavailable("HTTP 404");
    return undefined;
  }

  let isInStep = false;
  async function poll(signal: AbortSignal, update: (documents: Documents) => void): Promise<void> {
    // The random share keeps processes that started together from polling at the same moment.
    while (!isInStep || (await pause(Number(pollInterval) * (0.9 + Math.random() / 5), signal))) {
      isInStep = false;
      update(await read(signal));
      isInStep = true;
    }
  }

  return {
    identity: JSON.stringify([target, profiles]),
    retry: settings.retry,
    onFailure: failFast ? "fail" : "warn",
    async read(signal) {
      const documents = await read(signal);
      isInStep = true;
      return documents;
    },
    ...(pollInterval !== undefined && { follow: poll }),
  };
}

function failureOf(status: number): StoreFailure {
  if (status >= 500 || status === 408 || status === 429) return unavailable(`HTTP ${status}`);
  const isRefused = status === 401 || status === 403;
  const hint = isRefused ? "Check the settings username, password, token and headers." : undefined;
  return new StoreFailure("unreadable", `cannot be read: HTTP ${status}`, hint);
}
