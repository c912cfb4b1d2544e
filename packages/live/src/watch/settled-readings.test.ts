import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { app, watched } from "../../testing/watched.ts";

// Node's promise timers are out of the fake clock's reach.
vi.mock("../stores/waiting.ts", async (original) => ({
  ...(await original()),
  pause: (millis: number, signal: AbortSignal) =>
    new Promise((resolve) => {
      if (signal.aborted) resolve(false);
      const abort = (): void => resolve(false);
      signal.addEventListener("abort", abort);
      setTimeout(() => {
        signal.removeEventListener("abort", abort);
        resolve(true);
      }, millis);
    }),
}));

afterEach(() => void vi.useRealTimers());

const WHOLE = "app.port: 8080\napp.name: shop\n";
const pass = (millis: number) => vi.advanceTimersByTimeAsync(millis);

/** A watch with the default timing, on a clock that only the test moves. */
async function onFakeClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "performance"] });
  const timing = { pollInterval: undefined, settleTime: undefined };
  const watch = await watched({ app }, { "application.yml": WHOLE, "config/notes.txt": "" }, timing);
  return { ...watch, file: join(watch.cwd, "application.yml") };
}

test.each([
  ["empty", 0],
  ["cut inside a number", 12],
  ["cut after a line", 15],
  ["cut inside a key", 19],
  ["cut inside its last value", 27],
])("a file that stays %s for many settle times is neither published nor reported", async (_, cut) => {
  const { file, published, errors } = await onFakeClock();
  const text = "app.port: 9090\napp.name: store\n";
  writeFileSync(file, text.slice(0, cut));
  await pass(2000);
  appendFileSync(file, text.slice(cut));
  await pass(1000);
  expect([published, errors]).toEqual([[{ app: { port: 9090, name: "store" } }], []]);
});

test("a file that is missing for a while, again and again, causes no event", async () => {
  const { file, published } = await onFakeClock();
  for (let round = 0; round < 5; round++) {
    rmSync(file);
    await pass(1500);
    writeFileSync(file, WHOLE);
    await pass(60);
  }
  await pass(5000);
  expect(published).toEqual([]);
});

test("a key that stays away is published in the end", async () => {
  const { file, published } = await onFakeClock();
  writeFileSync(file, "app.name: shop\n");
  await pass(3000);
  expect(published).toEqual([{ app: { port: 80, name: "shop" } }]);
});

test("a file that keeps changing is published once, when it stands still", async () => {
  const { file, published } = await onFakeClock();
  for (let port = 1; port <= 30; port++) {
    writeFileSync(file, `app.port: ${port}\napp.name: shop\n`);
    await pass(100);
  }
  await pass(1000);
  expect(published).toEqual([{ app: { port: 30, name: "shop" } }]);
});

test("a new import that is still being written holds back the file that names it", async () => {
  const { cwd, file, published } = await onFakeClock();
  writeFileSync(join(cwd, "more.yml"), "app.port: 90");
  appendFileSync(file, "propbind.config.import: more.yml\n");
  await pass(2000);
  appendFileSync(join(cwd, "more.yml"), "90\n");
  await pass(1000);
  expect(published).toEqual([{ app: { port: 9090, name: "shop" } }]);
});

test("other files that come and go in a searched folder do not hold a change back", async () => {
  const { cwd, file, published } = await onFakeClock();
  writeFileSync(file, WHOLE.replace("8080", "9090"));
  for (let i = 0; i < 50; i++) {
    writeFileSync(join(cwd, "config", `${i}.log`), "");
    await pass(20);
  }
  expect(published).toEqual([{ app: { port: 9090, name: "shop" } }]);
});
