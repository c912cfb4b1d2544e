import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";

/** Node fires a longer timer at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** Waits, and gives false if the signal aborted first. */
export function pause(millis: number, signal: AbortSignal): Promise<boolean> {
  return setTimeout(Math.min(millis, LONGEST_TIMER), undefined, { signal }).then(
    () => !signal.aborted,
    () => false,
  );
}

/** A controller that also aborts with its parent. Unlike `AbortSignal.any`, it then removes its listener. */
export function abortScope(parent: AbortSignal | undefined): AbortController {
  const controller = new AbortController();
  // Each import listens, and there may be more than ten.
  setMaxListeners(0, controller.signal);
  const abort = (): void => controller.abort(parent?.reason);
  if (parent?.aborted) abort();
  else if (parent) {
    parent.addEventListener("abort", abort);
    controller.signal.addEventListener("abort", () => parent.removeEventListener("abort", abort));
  }
  return controller;
}

/** Settles as `work` does, but rejects once the signal aborts, even if `work` ignores the signal. */
export function untilAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
