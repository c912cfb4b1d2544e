import { unlessThrown } from "@propbind/problems/internal";

/** The parts of a store's URL, which may list several hosts. */
export interface UrlParts {
  readonly username: string | undefined;
  readonly password: string | undefined;
  /** Each as `protocol://host:port`. */
  readonly origins: readonly [string, ...string[]];
  /** As written, from its first slash. */
  readonly path: string;
  readonly query: string;
}

/** Reads `//user:password@a:1,b:2/path?query`, or gives undefined. `port` is for hosts that state none. */
export function splitUrl(protocol: string, rest: string, port?: number): UrlParts | undefined {
  const match = /^\/\/(?:([^:/?]*)(?::([^/?]*))?@)?([^/?@]+)(\/[^?]*)?(?:\?(.*))?$/s.exec(rest);
  if (!match) return undefined;
  const [, username, password, hosts = "", path = "", query = ""] = match;
  // A password with a bare `/` would otherwise pass for a host and a path, and be shown as one.
  if (path.includes("@")) return undefined;
  const origins = hosts.split(",").map((written) => {
    const host = written.trim();
    return `${protocol}://${host}${port === undefined || /:\d+$/.test(host) ? "" : `:${port}`}`;
  }) as [string, ...string[]];
  const isHost = (origin: string): boolean => !/[#\\\s]/.test(origin) && URL.canParse(origin);
  if (!origins.every(isHost)) return undefined;
  const user = { username: username && decode(username), password: password && decode(password) };
  return { ...user, origins, path, query };
}

/** Undoes percent-encoding. A stray `%` stands for itself. */
export const decode = (text: string): string => unlessThrown(() => decodeURIComponent(text)) ?? text;

export const ENCODING_HINT = "Percent-encode / ? and @ in a password, path or query.";
