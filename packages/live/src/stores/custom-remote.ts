import { ConfigError, MASK, maskCredentials } from "@propbind/problems";
import { messageOf } from "@propbind/problems/internal";
import { DEFAULT_RETRY } from "./backoff.ts";
import type { ConfigStore } from "./config-store.ts";
import { type Documents, type Remote, type StoreContext, StoreFailure, unavailable } from "./remote.ts";
import { abortScope, untilAborted } from "./waiting.ts";

/** A location in a store of the user's own. Its reads never overlap, so they cannot land out of order. */
export function customRemote(store: ConfigStore, { location, profiles }: StoreContext): Remote {
  const { path, hint } = location;
  const request = { location: path, profiles: Object.freeze([...profiles]) };

  async function read(signal: AbortSignal): Promise<Documents> {
    try {
      const documents = await untilAborted(signal, Promise.resolve(store.read({ ...request, signal })));
      return documents?.map((document) => ({ ...document, format: hint }));
    } catch (error) {
      throw failureOf(error, path);
    }
  }

  async function follow(outer: AbortSignal, update: (documents: Documents) => void): Promise<void> {
    const scope = abortScope(outer);
    const { signal } = scope;
    let wake = (): void => {};
    const watch = async (): Promise<void> => store.watch?.({ ...request, signal }, () => wake());
    watch().catch((error) => scope.abort(error ?? "its watch failed"));
    try {
      // The first round catches what changed before the watch began.
      while (!signal.aborted) {
        const changed = new Promise<void>((resolve) => {
          wake = resolve;
        });
        update(await read(signal));
        await untilAborted(signal, changed);
      }
      throw signal.reason;
    } catch (error) {
      throw failureOf(error, path);
    } finally {
      scope.abort();
    }
  }

  return {
    identity: JSON.stringify([store.scheme, path, hint, profiles]),
    retry: { ...DEFAULT_RETRY, maxAttempts: 1 },
    read,
    ...(store.watch && { follow }),
  };
}

/** Only the message is kept: the errors of HTTP clients hold their request, headers and all. */
function failureOf(error: unknown, location: string): ConfigError | StoreFailure {
  if (error instanceof ConfigError || error instanceof StoreFailure) return error;
  let message = messageOf(error);
  const masked = maskCredentials(location);
  for (const part of location.split(/[/:@?&=]/))
    if (part.length > 3 && !masked.includes(part)) message = message.replaceAll(part, MASK);
  return unavailable(maskCredentials(message));
}
