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
      const buffer = new ReplyBuffer();
      response.on("data", (chunk: Buffer) => {
        try {
          if (!onLine || status !== 200) return buffer.add(chunk);
          for (const line of buffer.lines(chunk)) {
            if (outcome) return;
            clearTimeout(timer);
            onLine(line);
          }
        } catch (error) {
          fail(error);
        }
      });
      response.on("error", () => fail(lost()));
      response.on("end", () => finish(() => resolve({ status, text: buffer.take() })));
    });
    request.end(body);
  });
}

const lost = (): StoreFailure => unavailable("the connection was lost");

function networkFailure({ code = "an unknown error" }: NodeJS.ErrnoException): StoreFailure {
  if (PASSING.test(code)) return unavailable(code);
  const hint = /CERT|SIGNATURE|SSL|TLS|EPROTO/.test(code)
    ? "Check that both sides use TLS, and the settings tls.ca, tls.cert and tls.key."
    : undefined;
  return unreadable(code, hint);
}

/** A file's worth of values, with room for base64 and JSON. */
export const REPLY_BYTES = 2 * LIMITS.fileBytes;

/** Gathers a reply, or one line of a stream, up to the size limit. */
class ReplyBuffer {
  #chunks: Buffer[] = [];
  #size = 0;

  add(chunk: Buffer): void {
    this.#size += chunk.length;
    if (this.#size > REPLY_BYTES)
      throw new StoreFailure("limit", `sends a reply larger than the limit of ${REPLY_BYTES} bytes`);
    this.#chunks.push(chunk);
  }

  /** Adds a chunk, and gives the lines that it completes. */
  *lines(chunk: Buffer): Generator<string> {
    let start = 0;
    for (let end = chunk.indexOf("\n"); end >= 0; end = chunk.indexOf("\n", start)) {
      this.add(chunk.subarray(start, end));
      start = end + 1;
      yield this.take();
    }
    this.add(chunk.subarray(start));
  }

  take(): string {
    const text = Buffer.concat(this.#chunks).toString();
    this.#chunks = [];
    this.#size = 0;
    return text;
  }
}
