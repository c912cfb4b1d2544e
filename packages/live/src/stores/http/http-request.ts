import { request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { LIMITS } from "@propbind/problems";
import { LONGEST_TIMER } from "../pause.ts";
import { StoreFailure, unavailable, unreadable } from "../store-failure.ts";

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
export function httpRequest(options: HttpRequest): Promise<{ status: number; text: string }> {
  const { url, headers, body, tls, timeout, signal, onLine } = options;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const send = url.startsWith("https:") ? secureRequest : plainRequest;
    const request = send(url, { method: body === undefined ? "GET" : "POST", headers, agent: false, ...tls });
    let outcome: (() => void) | undefined;
    const finish = (settle: () => void): void => {
      outcome ??= settle;
      request.destroy();
    };
    const fail = (error: unknown): void => finish(() => reject(error));
    const abort = (): void => fail(signal.reason);
    const timer = setTimeout(
      () => fail(unavailable(`no reply within ${timeout}ms`)),
      Math.min(timeout, LONGEST_TIMER),
    );
    signal.addEventListener("abort", abort);

    // Node emits the last events of a reply after its socket has closed.
    const settleSoon = (): unknown => setImmediate(() => (outcome ? outcome() : reject(lost())));
    let hasSocket = false;
    request.on("socket", (socket) => {
      hasSocket = true;
      socket.setKeepAlive(true, KEEP_ALIVE_MILLIS).on("close", settleSoon);
    });
    request.on("error", (error) => fail(networkFailure(error)));
    request.on("close", () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
      if (!hasSocket) settleSoon();
    });
    request.on("response", (response) => {
      const status = response.statusCode ?? 0;
      if (status >= 300 && status < 400) {
        const reason = `the server redirects (HTTP ${status}), and redirects are not followed`;
        return fail(unreadable(reason, "Name the address that it redirects to."));
      }
      // In latin1 a character is a byte, so the length of a text is its size.
      response.setEncoding("latin1");
      /** The reply so far, or the current line of a stream. */
      let pending = "";
      response.on("data", (chunk: string) => {
        const [first = "", ...later] = onLine && status === 200 ? chunk.split("\n") : [chunk];
        pending += first;
        if (pending.length > REPLY_BYTES) return fail(tooLarge());
        try {
          for (const next of later) {
            if (outcome) return;
            clearTimeout(timer);
            onLine?.(asUtf8(pending));
            pending = next;
          }
        } catch (error) {
          fail(error);
        }
      });
      response.on("error", () => fail(lost()));
      response.on("end", () => finish(() => resolve({ status, text: asUtf8(pending) })));
    });
    request.end(body);
  });
}

const asUtf8 = (latin1: string): string => Buffer.from(latin1, "latin1").toString();

const tooLarge = (): StoreFailure =>
  new StoreFailure("limit", `sends a reply larger than the limit of ${REPLY_BYTES} bytes`);

const lost = (): StoreFailure => unavailable("the connection was lost");

function networkFailure({ code = "an unknown error" }: NodeJS.ErrnoException): StoreFailure {
  if (PASSING.test(code)) return unavailable(code);
  const hint = /CERT|SIGNATURE|SSL|TLS|EPROTO/.test(code)
    ? "Check that both sides use TLS, and the settings tls.ca, tls.cert and tls.key."
    : undefined;
  return unreadable(code, hint);
}
