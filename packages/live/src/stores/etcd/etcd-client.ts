import { httpRequest } from "../http-request.ts";
import { isUnavailable, malformedReply, StoreFailure, unavailable } from "../remote.ts";
import type { Settings } from "../store-settings.ts";
import { EtcdRefusal, type Reply, readReply } from "./etcd-reply.ts";

type OnReply = (reply: Reply) => void;

/** Speaks to a cluster through its JSON gateway. It stays with one member until that one fails. */
export class EtcdClient {
  #member: number;
  /** Unset before signing in, and empty if the cluster needs no token. */
  #token: string | undefined;

  constructor(
    private readonly endpoints: readonly string[],
    private readonly settings: Settings,
  ) {
    // Starting at a random member spreads many processes over the cluster.
    this.#member = Math.floor(Math.random() * endpoints.length);
  }

  /** Runs `action` with one member after another, until one is available. */
  async withAnyMember<T>(action: () => Promise<T>, mayGoOn = (): boolean => true): Promise<T> {
    let refusal: unknown;
    for (let left = this.endpoints.length; ; left--) {
      try {
        return await action();
      } catch (error) {
        if (!(error instanceof StoreFailure) || error.code === "limit") throw error;
        this.#member = (this.#member + 1) % this.endpoints.length;
        // A failure such as a wrong password is more useful to report than a member that is down.
        if (!isUnavailable(error)) refusal ??= error;
        if (!mayGoOn()) throw error;
        if (left === 1) throw refusal ?? error;
      }
    }
  }

  /** Calls the current member, and signs in first if need be. With `onReply`, the call is a stream. */
  async call(path: string, body: object, signal: AbortSignal, onReply?: OnReply): Promise<Reply> {
    const isFresh = this.#token === undefined;
    this.#token ??= await this.#signIn(signal);
    try {
      return await this.#post(path, body, signal, onReply);
    } catch (error) {
      if (!(error instanceof EtcdRefusal)) throw error;
      // A new token may mend any refusal: some versions answer a watch with an expired one by denying permission.
      this.#token = undefined;
      if (isFresh) throw error;
      return this.call(path, body, signal, onReply);
    }
  }

  async #signIn(signal: AbortSignal): Promise<string> {
    const { username: name, password } = this.settings;
    if (!name) return "";
    try {
      const { token } = await this.#post("auth/authenticate", { name, password }, signal);
      if (typeof token !== "string" || !/^[!-~]+$/.test(token)) throw malformedReply();
      return token;
    } catch (error) {
      if (error instanceof EtcdRefusal && error.reason === "authentication is not enabled") return "";
      throw error;
    }
  }

  async #post(path: string, body: object, signal: AbortSignal, onReply?: OnReply): Promise<Reply> {
    const { status, text } = await httpRequest({
      url: `${this.endpoints[this.#member]}/v3/${path}`,
      // Without `hasleader`, a member that is cut off from the others keeps a watch open and silent.
      headers: { "grpc-metadata-hasleader": "true", ...(this.#token && { authorization: this.#token }) },
      body: JSON.stringify(body),
      tls: this.settings.tls,
      timeout: this.settings.timeout,
      signal,
      onLine: onReply && ((line) => line.trim() && onReply(readReply(200, line))),
    });
    // Any error may be the token's: etcd 3.4.16 answers an outdated one with a plain HTTP 500.
    if (status !== 200) this.#token = undefined;
    if (onReply && status === 200 && !text.trim()) throw unavailable("the watch was closed");
    return readReply(status, text);
  }
}
