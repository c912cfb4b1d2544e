import { canonicalKey } from "@propbind/names";
import { maskCredentials, maskName, type Problem } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import { parseJsonExactly } from "@propbind/sources/internal";
import { httpRequest } from "../http-request.ts";
import {
  type Documents,
  isUnavailable,
  malformedReply,
  type Remote,
  type RemoteDocument,
  type StoreFailure,
  unavailable,
  unreadable,
} from "../remote.ts";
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

interface Reply {
  /** Highest first. */
  readonly propertySources?: readonly ({ readonly name?: unknown; readonly source?: unknown } | null)[];
}

/** Control keys that the server has already acted on, under profiles that may differ from the ones here. */
const SETTLED = /^spring\.(?:profiles$|profiles\.\d|config\.(?:activate|import)\b)/;

/**
 * The documents in a reply to `/{application}/{profiles}/{label}`, in the server's order.
 * `asked` are the profiles in that path, and their documents and the `overrides` rank as files of the profile `rank` do.
 */
export function readConfigServerReply(
  text: string,
  asked: readonly string[],
  rank: string | undefined,
): RemoteDocument[] {
  const sources = unlessThrown(() => parseJsonExactly(text) as Reply)?.propertySources;
  if (!Array.isArray(sources)) throw malformedReply();
  const documents = sources.map((entry) => {
    const { name, source } = entry ?? {};
    if (typeof name !== "string" || typeof source !== "object" || !source || Array.isArray(source))
      throw malformedReply();
    const entries = Object.entries(source);
    const values = Object.fromEntries(entries.filter(([key]) => !SETTLED.test(canonicalKey(key))));
    const warnings = entries
      .filter(([key, value]) => key.startsWith("invalid.") && value === "<n/a>")
      .map(([key]) => undecrypted(key.slice("invalid.".length), `configserver:${name}`));
    return { name: `configserver:${name}`, values, warnings };
  });
  const isForProfile = ({ name }: RemoteDocument): boolean =>
    name === "configserver:overrides" || asked.some((profile) => namesProfile(name, profile));
  // All that the server puts above a profile's document rises with it, so that its order holds.
  const lowest = documents.findLastIndex(isForProfile);
  return documents.map((document, i) => ({ ...document, profile: i <= lowest ? rank : undefined }));
}

/**
 * Whether a source's name has `-profile` or `,profile` at the end of a word, as `shop-prod.yml` and
 * `vault:shop,prod` do. `default` counts only in a file's name.
 */
function namesProfile(name: string, profile: string): boolean {
  if (profile === "default") return /-default(?:$|\.)/.test(name);
  return [`-${profile}`, `,${profile}`].some((mark) =>
    name.split(mark).some((after, i) => i > 0 && !/^\w/.test(after)),
  );
}

/** The server renames a key to `invalid.<key>` if it cannot decrypt the value. */
function undecrypted(key: string, resource: string): Problem {
  return {
    code: "encrypted",
    name: maskName(key),
    message: "has no value from the config server, which could not decrypt it",
    hint: "Encrypt it again with the server's key. Until then, a lower source or the default applies.",
    origin: { resource: maskCredentials(resource) },
  };
}
