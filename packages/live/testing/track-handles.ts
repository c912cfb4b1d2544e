import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { onTestFinished } from "vitest";

const HANDLE = /^(?:Timeout|Immediate|TCPWRAP|FSEVENTWRAP|STATWATCHER)$/;

/** Knows the timers, sockets and file watches that stem from a call to `of`, and from nothing else in the test. */
export function trackHandles() {
  const inside = new AsyncLocalStorage<true>();
  const open = new Map<number, string>();
  const hook = createHook({
    init(id, type) {
      if (inside.getStore() && HANDLE.test(type)) open.set(id, type);
    },
    destroy: (id) => void open.delete(id),
  }).enable();
  onTestFinished(() => void hook.disable());
  return { of: <T>(start: () => T): T => inside.run(true, start), open: (): string[] => [...open.values()] };
}
