import { appendFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { defineConfig } from "@propbind/config";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { etcdCluster } from "../../testing/etcd-cluster.ts";
import { importOf } from "../../testing/etcd-import.ts";
import { trackHandles } from "../../testing/track-handles.ts";
import { eventually, watched } from "../../testing/watched.ts";
import type { LiveConfig } from "../watch-config.ts";

vi.setConfig({ testTimeout: 240_000 });

const EDITS = 1000;

// Every part of an edit is valid by itself, so only the watch can keep a torn one back.
const edit = v.optional(v.number(), -1);
const app = defineConfig("app", v.object({ a: edit, b: edit, c: edit }));

function expectWholeAndInOrder(published: readonly { app: { a: number; b: number; c: number } }[]): void {
  const numbers = published.map((config) => config.app.a);
  expect(published).toEqual(numbers.map((i) => ({ app: { a: i, b: i, c: i } })));
  expect(numbers).toEqual([...new Set(numbers)].sort((x, y) => x - y));
  expect(numbers.length).toBeGreaterThanOrEqual(10);
}

async function expectAllReleased(
  live: LiveConfig<unknown>,
  handles: ReturnType<typeof trackHandles>,
): Promise<void> {
  expect(handles.open()).not.toEqual([]);
  await live.close();
  // Node tells of a release one turn later.
  await new Promise(setImmediate);
  await new Promise(setImmediate);
  expect(handles.open()).toEqual([]);
}

test("1,000 quick transactions give no torn snapshot, and close leaves no handle", async () => {
  const [etcd] = await etcdCluster();
  const write = (i: number) =>
    etcd.put({ "/shop/app/a": `${i}`, "/shop/app/b": `${i}`, "/shop/c.yml": `app.c: ${i}` });
  await write(0);
  const handles = trackHandles();
  const { live, published, errors } = await handles.of(() => watched({ app }, {}, { env: importOf(etcd) }));
  for (let i = 1; i <= EDITS; i++) {
    await write(i);
    if (i % 100 === 0) await eventually(() => expect(live.current.app.a).toBe(i));
  }
  expectWholeAndInOrder(published);
  expect(errors).toEqual([]);
  await expectAllReleased(live, handles);
});

test("1,000 quick saves in place, by rename and by delete give no torn snapshot, and close leaves no handle", async () => {
  const textOf = (i: number): string => `app.a: ${i}\napp.b: ${i}\napp.c: ${i}\n`;
  const handles = trackHandles();
  const { live, cwd, published, errors } = await handles.of(() =>
    watched({ app }, { "application.yml": textOf(0) }, { settleTime: 200 }),
  );
  const file = join(cwd, "application.yml");
  for (let i = 1; i <= EDITS; i++) {
    const text = textOf(i);
    const cut = i % text.length;
    const target = i % 3 === 0 ? `${file}.tmp` : file;
    if (i % 3 === 1) rmSync(file);
    writeFileSync(target, text.slice(0, cut));
    // However long the machine stalls, this timer is due before the watch's can end a wait.
    await setTimeout(1);
    appendFileSync(target, text.slice(cut));
    renameSync(target, file);
    if (i % 100 === 0) await eventually(() => expect(live.current.app.a).toBe(i));
  }
  expectWholeAndInOrder(published);
  expect(errors).toEqual([]);
  await expectAllReleased(live, handles);
});
