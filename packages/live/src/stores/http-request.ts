import { once } from "node:events";
import { type IncomingMessage, request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { LIMITS } from "@propbind/problems";
import { StoreFailure, unavailable, unreadable } from "./remote.ts";
import { abortScope, LONGEST_TIMER } from "./waiting.ts";

/** PEM text. */
export interface Tls {
  readonly ca?: string | undefined;
  readonly cert?: string | undefined;
  readonly key?: string | undefined;
}

export interface HttpRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Makes it a POST. */
  readonly body?: string;
  readonly tls: Tls;
  /** Milliseconds for the whole reply, or for the first line of a stream. */
  readonly timeout: number;
  readonly signal: AbortSignal;
  /** Takes a successful reply line by line, as it comes. What it throws ends the request. */
  readonly onLine?: ((line: string) => void) | undefined;
}

const PASSING = /^E(?:CONN\w+|NOTFOUND|AI_\w+|TIMEDOUT|HOST\w+|NET\w+|PIPE|ADDRNOTAVAIL|MFILE)$/;
const KEEP_ALIVE_MILLIS = 30_000;

/** A file's worth of values, with room for base64 and JSON. */
export const REPLY_BYTES = 2 * LIMITS.fileBytes;

/** One request on a connection of its own, which is closed by the time that it settles. It follows no redirect. */
export async function httpRequest(options: HttpRequest): Promise<{ status: number; text: string }> {
  const { url, headers, body, tls, timeout, signal, onLine } = options;
  signal.throwIfAborted();
  const send = url.startsWith("https:") ? secureRequest : plainRequest;
  const request = send(url, { method: body === undefined ? "GET" : "POST", headers, agent: false, ...tls });
  // The first cause that ends the request is the one that is reported.
  const scope = abortScope(signal);
  scope.signal.addEventListener("abort", () => request.destroy());
  const lose = (): void => scope.abort(unavailable("the connection was lost"));
  const giveUp = (): void => scope.abort(unavailable(`no reply within ${timeout}ms`));
  const timer = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER));
  // Node emits the last events of a reply after its socket has closed.
  const closed = new Promise((resolve) => request.on("close", () => setImmediate(resolve))).then(lose);
  request
    .on("error", (error) => scope.abort(networkFailure(error)))
    .setSocketKeepAlive(true, KEEP_ALIVE_MILLIS);
  try {
    const [response] = (await once(request.end(body), "response", scope)) as [IncomingMessage];
    const status = response.on("error", lose).statusCode ?? 0;
    if (status >= 300 && status < 400) {
      const reason = `the server redirects (HTTP ${status}), and redirects are not followed`;
      throw unreadable(reason, "Name the address that it redirects to.");
    }
    /** The reply so far, or the current line of a stream. In latin1 a character is a byte, so its length is its size. */
    let pending = "";
    for await (const chunk of response.setEncoding("latin1")) {
      const [first = "", ...later]: string[] = onLine && status === 200 ? chunk.split("\n") : [chunk];
      pending += first;
      if (pending.length > REPLY_BYTES)
        throw new StoreFailure("limit", `sends a reply larger than the limit of ${REPLY_BYTES} bytes`);
      for (const next of later) {
        scope.signal.throwIfAborted();
        clearTimeout(timer);
        onLine?.(asUtf8(pending));
        pending = next;
      }
    }
    scope.signal.throwIfAborted();
    return { status, text: asUtf8(pending) };
  } catch (error) {
    throw scope.signal.aborted ? scope.signal.reason : error;
  } finally {
    clearTimeout(timer);
    scope.abort();
    await closed;
  }
}

const asUtf8 = (latin1: string): string => Buffer.from(latin1, "latin1").toString();

function networkFailure({ code, message }: NodeJS.ErrnoException): StoreFailure {
  // Deno's refusal to connect has no code, and its message names the flag that allows it.
  if (code === undefined) return unreadable(message);
  if (PASSING.test(code)) return unavailable(code);
  if (/CERT|SIGNATURE|SSL|TLS|EPROTO/.test(code))
    return unreadable(code, "Check that both sides use TLS, and the settings tls.ca, tls.cert and tls.key.");
  return unreadable(code, code.startsWith("HPE_") ? "Name a port that speaks HTTP/1.1." : undefined);
}
