import { httpRequest } from "../http/http-request.ts";
import type { Documents, Remote } from "../remote.ts";
import { isUnavailable, type StoreFailure, unavailable, unreadable } from "../store-failure.ts";
import type { Settings } from "../store-settings.ts";

export interface Server {
  readonly base: string;
  readonly headers: Readonly<Record<string, string>>;
}

/** A read that tries the servers, and the paths at each, in order. It parses a reply only if that has changed. */
export function configServerReader(
  servers: readonly Server[],
  paths: readonly string[],
  { tls, timeout }: Settings,
  parse: (text: string) => Documents,
): Remote["read"] {
  let last: { text: string; documents: Documents } | undefined;

  async function readFrom({ base, headers }: Server, signal: AbortSignal): Promise<Documents> {
    for (const path of paths) {
      const { status, text } = await httpRequest({ url: base + path, headers, tls, timeout, signal });
      if (status === 404) continue;
      if (status !== 200) throw failureOf(status);
      if (last?.text !== text) last = { text, documents: parse(text) };
      return last.documents;
    }
    return undefined;
  }

  return async (signal) => {
    const failures: unknown[] = [];
    for (const server of servers) {
      const documents = await readFrom(server, signal).catch((failure) => void failures.push(failure));
      if (documents) return documents;
    }
    if (failures.length > 0) throw failures.find((failure) => !isUnavailable(failure)) ?? failures[0];
    // The server also answers 404 when it cannot reach its repository, which must not wipe what it gave before.
    if (last) throw unavailable("HTTP 404");
    return undefined;
  };
}

function failureOf(status: number): StoreFailure {
  if (status >= 500 || status === 408 || status === 429) return unavailable(`HTTP ${status}`);
  const isRefused = status === 401 || status === 403;
  const hint = isRefused ? "Check the settings username, password, token and headers." : undefined;
  return unreadable(`HTTP ${status}`, hint);
}
